/** The networks of one size, by their number of links. */
import type { JSX } from "preact";
import { formatPoa, plural } from "../../../src/formats/display.ts";
import { formatCount } from "../../../src/model/errors.ts";
import { DECIMALS, type NetworkEntry } from "../../../src/studies/catalog/entry.ts";
import { type Level, linkLevels, runnerUp, wastedLevels } from "../../../src/studies/catalog/links-worth.ts";
import { type NetworkWelfare, onlyUndirected } from "../../../src/studies/catalog/scope.ts";
import { Chart } from "../../components/chart/chart.tsx";
import { browserPath } from "../browse/query.ts";
import { Thumbnail } from "../browse/thumbnail.tsx";
import { entryPath, LISTED, welfarePhrase } from "../data/names.ts";
import { OPTIMAL_AXIS } from "../families/axes.ts";
import { NumberTable } from "../page/number-table.tsx";

const MEASURES = { best: "Best", median: "Median", worst: "Worst" } as const;

const measures = Object.keys(MEASURES) as (keyof typeof MEASURES)[];

function findings(levels: readonly Level[]): string {
  const [empty, complete, second] = [levels[0], levels[levels.length - 1], runnerUp(levels)];
  const wasted = wastedLevels(levels).map(({ links }) => String(links));
  return [
    `With no links the optimal price of anarchy is ${formatPoa(empty.best)}, and with all ${complete.links} it is ${formatPoa(complete.best)}.`,
    `With any link missing, the most that a network reaches is ${formatPoa(second.best)}, and that takes at least ${plural(second.links, "link")}.`,
    wasted.length > 0
      ? `With ${LISTED.format(wasted)} links, even the best network does worse than one with fewer.`
      : "The best value never falls as links are added.",
  ].join(" ");
}

interface LinkLevelsProps {
  /** All of one size. */
  readonly entries: readonly NetworkEntry[];
  readonly welfare: NetworkWelfare;
}

export function LinkLevels({ entries, welfare }: LinkLevelsProps): JSX.Element {
  const [{ agents }] = entries;
  const levels = linkLevels(entries, welfare);
  const title = `${agents} agents: all ${plural(entries.length, onlyUndirected(agents) ? "undirected network" : "network")}`;
  const browse = (links: number, least?: string): string =>
    browserPath({ welfare, agents, "min-links": links, "max-links": links, "min-poa": least, sort: "poa-desc" });
  return (
    <section class="card stack" id={`agents-${agents}`}>
      <h3>{title}</h3>
      <p class="prose">{findings(levels)}</p>
      <div class="grid pair">
        <Chart
          title={`The best, median and worst optimal price of anarchy of ${agents} agents against the number of links`}
          x={{ label: "Links", integer: true }}
          y={OPTIMAL_AXIS}
          series={measures.map((measure) => ({
            label: MEASURES[measure],
            points: levels.map((level) => [level.links, level[measure]] as const),
            dashed: measure === "median",
          }))}
          caption={`${agents} agents, under ${welfarePhrase(welfare)}.`}
          filename={`links-${agents}-${welfare.replace(":", "-")}`}
        />
        <NumberTable
          label={`Values of ${agents} agents by links`}
          head={["Links", "Networks", ...Object.values(MEASURES)]}
          rows={levels.map((level) => [
            level.links,
            <a key="all" href={browse(level.links)}>
              {formatCount(level.networks)}
            </a>,
            ...measures.map((measure) => formatPoa(level[measure])),
          ])}
          maxHeight="23rem"
        />
      </div>
      <h4>The best network for each number of links</h4>
      <p class="hint">Where several networks tie for the best value, the first is drawn and a link lists them all.</p>
      <ul class="gallery" data-pagefind-ignore>
        {levels.map(({ links, best, winners }) => (
          <li key={links}>
            <a href={entryPath(winners[0])}>
              <Thumbnail matrix={winners[0].matrix} />
              {plural(links, "link")}
            </a>
            <b>{formatPoa(best)}</b>
            {winners.length > 1 && (
              <a class="muted" href={browse(links, best.toFixed(DECIMALS))}>
                {winners.length} tied
              </a>
            )}
          </li>
        ))}
      </ul>
    </section>
  );
}
