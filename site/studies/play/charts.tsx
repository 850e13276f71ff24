import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Chart, type Series } from "../../components/chart/chart.tsx";
import { Switch } from "../../components/controls/field.tsx";
import { type Moment, RULES, type Run, shareOf } from "./run.ts";
import { sensorName } from "./scene.ts";

interface WelfareChartProps {
  readonly run: Run;
  readonly moments: readonly (readonly Moment[])[];
  readonly step: number;
  readonly last: number;
}

/** The welfare of both runs up to the step on show, against what is proved. */
export function WelfareChart({ run, moments, step, last }: WelfareChartProps): JSX.Element {
  const learning = run.scene.dynamics === "no-regret";
  const first = learning ? 1 : 0;
  const best = run.plays[0].optimum.welfare;
  const lineOf = (rule: number, welfareOf: (moment: Moment) => number): Series["points"] =>
    moments[rule]
      .slice(0, step + 1)
      .map((moment, at) => [at + first, 100 * shareOf(run.plays[rule], welfareOf(moment))]);
  const scores = RULES.map(({ name, color }, rule) => ({
    label: name,
    color,
    points: lineOf(rule, ({ score }) => score),
  }));
  const floors = RULES.map(({ name, color }, rule): Series => {
    const floor = ({ allowance = 0 }: Moment): number => Math.max(0, run.plays[rule].guarantee * best - allowance);
    return { label: `${name}: proved floor`, color, draw: "line", dashed: true, points: lineOf(rule, floor) };
  });
  const guarantees = RULES.map(({ name, color }, rule) => ({
    label: `${name}: guarantee`,
    color,
    y: 100 * run.plays[rule].guarantee,
  }));
  return (
    <section class="card stack">
      <h2>{learning ? "Welfare, round by round" : "Welfare, move by move"}</h2>
      <Chart
        title="The welfare of the two runs, as a share of the optimum"
        x={{ label: learning ? "Round" : "Move", integer: true, domain: [first, Math.max(1, last + first)] }}
        y={{ label: `${learning ? "Mean welfare so far" : "Welfare"}, % of the optimum`, domain: [0, 100] }}
        series={learning ? [...scores, ...floors] : scores}
        rules={learning ? [] : guarantees}
        filename="welfare"
        caption={
          learning
            ? "The dashed floor is the guarantee less an allowance for regret, which is what the sensors could have gained by other choices. It shrinks as they learn."
            : "With the sensors where they are, no equilibrium is below the guarantee, wherever the targets lie. The moves on the way to one may be."
        }
      />
    </section>
  );
}

/** The one thing in which the two rules differ. */
export function SensorTable({ run }: { readonly run: Run }): JSX.Element {
  const [picked, setPicked] = useState<string | null>(null);
  const busiest = run.plays[0].classes.reduce((most, one) => (one.utility.length > most.utility.length ? one : most));
  const sensor = picked ?? busiest.agents[0];
  const series = RULES.map(({ name, color }, rule): Series => {
    const table = run.plays[rule].classes.find(({ agents }) => agents.includes(sensor))?.utility ?? [];
    return { label: name, color, points: table.map((share, at) => [at + 1, share / table[0]]) };
  });
  const options = run.scene.sensors.map((_, at) => ({ value: sensorName(at), label: sensorName(at) }));
  return (
    <section class="card stack">
      <h2>What a shared target is worth</h2>
      <Switch label="Sensor" value={sensor} options={options} onChange={setPicked} />
      <Chart
        title={`The utility table of sensor ${sensor} under each rule`}
        x={{ label: `Sensors that ${sensor} sees on it, itself included`, integer: true }}
        y={{ label: "Worth, against having it alone", zero: true }}
        series={series}
        height={150}
        filename="tables"
        caption="This table is all that differs between the two maps."
      />
    </section>
  );
}
