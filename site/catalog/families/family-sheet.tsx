/** Members of a family along one axis: a plot and a table for each welfare function. */
import type { JSX } from "preact";
import { formatPoa } from "../../../src/formats/display.ts";
import { type FamilyEntry, shortfall } from "../../../src/studies/catalog/entry.ts";
import {
  EXACT_WELFARES,
  FAMILY_WELFARES,
  type Family,
  RULES,
  type WelfareName,
} from "../../../src/studies/catalog/scope.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { formulaOf, RULE_NAMES, SHORT_RULE_NAMES, shortFraction, WELFARE_NAMES, welfarePhrase } from "../data/names.ts";
import { problemUrl } from "../entry/values-table.tsx";
import { NumberTable } from "../page/number-table.tsx";
import { familyAxis, POA_AXIS } from "./axes.ts";
import { abscissa } from "./families.ts";

interface SheetProps {
  readonly family: Family;
  readonly members: readonly FamilyEntry[];
  /** Starts the names of the saved plots. */
  readonly filename: string;
}

export function WelfareHeading({ welfare }: { readonly welfare: WelfareName }): JSX.Element {
  return (
    <h2 id={welfare.replace(/\W/g, "-")}>
      {WELFARE_NAMES[welfare]} <span class="formula">{formulaOf(welfare)}</span>
    </h2>
  );
}

function Section({ family, members, filename, welfare }: SheetProps & { readonly welfare: WelfareName }): JSX.Element {
  const exact = EXACT_WELFARES.includes(welfare);
  const rows = members.map(({ name, network, values: { [welfare]: values } }) => [
    <a key={name} href={problemUrl(network, welfare)}>
      {name}
    </a>,
    ...RULES.map((rule) =>
      shortfall(values, rule) === 0 ? <b key={rule}>{formatPoa(values[rule])}</b> : formatPoa(values[rule]),
    ),
    ...(exact ? [shortFraction(values, "optimal") ?? "long"] : []),
  ]);
  return (
    <section class="card">
      <WelfareHeading welfare={welfare} />
      <div class="grid pair">
        <Chart
          title={`The price of anarchy of four rules under ${welfarePhrase(welfare)}`}
          x={familyAxis(family)}
          y={POA_AXIS}
          series={RULES.map((rule) => ({
            label: RULE_NAMES[rule],
            points: members.map((member) => [abscissa(member), member.values[welfare][rule]] as const),
            dashed: rule !== "optimal",
            // Two grids can have the same number of agents.
            draw: family === "grid" ? "points" : undefined,
          }))}
          filename={`${filename}-${welfare.replace(":", "-")}`}
        />
        <NumberTable
          label={`Values under ${welfarePhrase(welfare)}`}
          head={["Network", ...RULES.map((rule) => SHORT_RULE_NAMES[rule]), ...(exact ? ["Optimal, exactly"] : [])]}
          rows={rows}
          maxHeight="23rem"
        />
      </div>
    </section>
  );
}

export function FamilySheet(props: SheetProps): JSX.Element {
  return (
    <div class="stack">
      <p class="hint">
        A network's name opens it in the designer. A value is bold if it equals the optimal design's. The pages show
        four decimals, and all the stored ones are in <a href="/catalog/data/#downloads">the downloads</a>, as are the
        fractions that are too long to show here.
      </p>
      {FAMILY_WELFARES.map((welfare) => (
        <Section key={welfare} {...props} welfare={welfare} />
      ))}
    </div>
  );
}
