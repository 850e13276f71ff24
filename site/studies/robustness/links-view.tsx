import type { JSX } from "preact";
import { useMemo, useState } from "preact/hooks";
import { plural } from "../../../src/formats/display.ts";
import { effectOf } from "../../../src/studies/robustness/effect.ts";
import type { Rating } from "../../../src/studies/robustness/schema.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { Switch } from "../../components/controls/field.tsx";
import type { LinkStyle } from "../../components/network/arrow.tsx";
import { NetworkDrawing } from "../../components/network/network-drawing.tsx";
import { byCost, gradeLinks, linkName, type TiedLinks, tieLinks } from "./link-costs.ts";
import { RatingTable } from "./rating-table.tsx";
import { describeBounds, describeChange, plotOf, SIDES, type Side } from "./ratings.tsx";
import type { ViewProps } from "./study.ts";

/** More links than this are a blot. The table still has them all. */
const MOST_DRAWN = 300;

function summarise(intact: Rating, ties: readonly TiedLinks[], side: Side): string {
  const before = intact.bounds[side];
  const [hurting, helping] = ["hurts", "helps"].map((effect) =>
    ties.filter(({ bounds }) => effectOf(before, bounds[side]) === effect),
  );
  const subject = ({ label, count }: TiedLinks): string => (count > 1 ? `any one of ${label}` : label);
  const [worst, best] = [hurting[0], helping.at(-1)];
  const exact = ties.every(({ status }) => status === "optimal");
  const harm = worst
    ? `losing ${subject(worst)} ${exact ? "costs most" : "hurts"}: the price of anarchy falls from ${describeBounds(before)} to ${describeBounds(worst.bounds[side])}.`
    : `no single loss ${exact ? "lowers" : "is proved to lower"} the price of anarchy of ${describeBounds(before)}.`;
  const help = best
    ? ` Losing ${subject(best)} helps, and raises it to ${describeBounds(best.bounds[side])}: an agent sees only a count, so it cannot ignore a neighbour.`
    : "";
  return `${side === "kept" ? "With the tables kept" : "After a redesign"}, ${harm}${help}`;
}

function CostDrawing({ answer, network, positions, side }: ViewProps & { readonly side: Side }): JSX.Element {
  const { grades, key } = gradeLinks(answer, side);
  const styles = new Map<string, LinkStyle>(
    answer.rows.map(({ failed, bounds }, at) => {
      const { label: _, ...style } = grades[at];
      const change = describeChange(answer.intact.bounds[side], bounds[side]);
      return [
        JSON.stringify(failed),
        { ...style, title: `Without ${linkName(failed)}: ${describeBounds(bounds[side])}. Change: ${change}.` },
      ];
    }),
  );
  return (
    <NetworkDrawing
      network={network}
      positions={positions}
      asClasses={false}
      linkStyle={(from, to) => styles.get(JSON.stringify([network.agents[from], network.agents[to]]))}
      legend={key.map(({ label, color, weight = 1, dashed }) => ({
        label,
        sample: (
          <path d="M0 0H22" stroke={color} stroke-width={1.5 * weight} stroke-dasharray={dashed ? "5 4" : undefined} />
        ),
      }))}
      title="The network, with each link coloured by what losing it costs. The table has the same numbers."
      filename="link-costs"
    />
  );
}

/** Each single link lost. */
export function LinksView(props: ViewProps): JSX.Element {
  const { answer } = props;
  const { intact, rows } = answer;
  const helps = (side: Side): boolean =>
    rows.some(({ bounds }) => effectOf(intact.bounds[side], bounds[side]) === "helps");
  const [side, setSide] = useState<Side>(() => (helps("redesigned") && !helps("kept") ? "redesigned" : "kept"));
  const ties = useMemo(() => tieLinks(answer, side), [answer, side]);
  if (rows.length === 0)
    return (
      <p class="finding">
        This network has no link to lose. Its price of anarchy is {describeBounds(intact.bounds.kept)}.
      </p>
    );

  const drawn = rows.length <= MOST_DRAWN;
  const sameStart = effectOf(intact.bounds.kept, intact.bounds.redesigned) === "none";
  const rules = sameStart
    ? [{ label: "Intact", y: intact.kept }]
    : SIDES.map(({ side, label, color }) => ({ label: `${label}: intact`, color, y: intact[side] }));
  return (
    <>
      <Switch
        label="Rate each loss"
        value={side}
        options={SIDES.map(({ side, label }) => ({ value: side, label }))}
        onChange={setSide}
      />
      <p class="finding">{summarise(intact, ties, side)}</p>
      <div class="grid halves-of-study">
        {drawn && <CostDrawing {...props} side={side} />}
        <Chart
          title="The price of anarchy without each link, with the tables kept and redesigned"
          x={{ label: `${drawn ? "Links" : "Rows of the table"}, the costliest first`, integer: true }}
          y={{ label: "Price of anarchy (higher is better)" }}
          {...plotOf(drawn ? rows.toSorted(byCost(side)) : ties, 1, "points")}
          rules={rules}
          height={250}
          filename="robustness"
          caption={!drawn && `The ${plural(rows.length, "link")} are too many to draw.`}
        />
      </div>
      <RatingTable subject="Link lost" intact={intact} rows={ties} />
    </>
  );
}
