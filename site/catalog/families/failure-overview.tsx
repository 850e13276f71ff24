import type { JSX } from "preact";
import { formatPoa } from "../../../src/formats/display.ts";
import type { FamilyEntry } from "../../../src/studies/catalog/entry.ts";
import { between, FAMILY_WELFARES, type Family, SCOPE, type WelfareName } from "../../../src/studies/catalog/scope.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { ofSize } from "../data/catalog.ts";
import { welfarePhrase } from "../data/names.ts";
import { problemUrl } from "../entry/values-table.tsx";
import { NumberTable } from "../page/number-table.tsx";
import { familyAxis, OPTIMAL_AXIS } from "./axes.ts";
import { abscissa } from "./families.ts";
import { WelfareHeading } from "./family-sheet.tsx";

/** Links to the page of each size of a family of blind or isolated agents. */
export function SizeLinks({ family, current }: { readonly family: Family; readonly current?: number }): JSX.Element {
  return (
    <nav class="row choices" aria-label="Number of agents" data-pagefind-ignore>
      <span>Every rule and every κ, for n =</span>
      {between(1, SCOPE.families[family]).map((agents) => (
        <a
          key={agents}
          class="button small"
          href={`/catalog/families/${family}/${agents}/`}
          aria-current={agents === current ? "page" : undefined}
        >
          {agents}
        </a>
      ))}
    </nav>
  );
}

interface OverviewProps {
  readonly family: Family;
  readonly members: readonly FamilyEntry[];
}

function Optimum({ member, welfare }: { readonly member: FamilyEntry; readonly welfare: WelfareName }): JSX.Element {
  return <a href={problemUrl(member.network, welfare)}>{formatPoa(member.values[welfare].optimal)}</a>;
}

/** The optimal PoA against κ at a few sizes. */
export function FailureOverview({ family, members }: OverviewProps): JSX.Element {
  const sizes = [4, 3, 2, 1].map((quarters) => Math.ceil((quarters * SCOPE.families[family]) / 4));
  const columns = sizes.map((agents) => ofSize(members, agents));
  return (
    <div class="stack">
      {FAMILY_WELFARES.map((welfare) => (
        <section key={welfare} class="card">
          <WelfareHeading welfare={welfare} />
          <div class="grid pair">
            <Chart
              title={`The optimal price of anarchy against κ under ${welfarePhrase(welfare)}`}
              x={familyAxis(family)}
              y={OPTIMAL_AXIS}
              series={sizes.map((agents, at) => ({
                label: `n = ${agents}`,
                points: columns[at].map((one) => [abscissa(one), one.values[welfare].optimal] as const),
              }))}
              filename={`${family}-${welfare.replace(":", "-")}`}
            />
            <NumberTable
              label={`Optimal values under ${welfarePhrase(welfare)}`}
              head={["κ", ...sizes.map((agents) => `n = ${agents}`)]}
              rows={between(0, sizes[0]).map((affected) => [
                affected,
                ...columns.map(
                  (column) =>
                    column[affected] && (
                      <Optimum key={column[affected].name} member={column[affected]} welfare={welfare} />
                    ),
                ),
              ])}
              maxHeight="21rem"
            />
          </div>
        </section>
      ))}
    </div>
  );
}
