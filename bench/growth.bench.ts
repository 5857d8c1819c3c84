// How the counted field operations grow with n and with W. `--plot FILE` also draws them as SVG.
import { writeFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import type { RouteName } from '../server/matrices/determinant.js';
import { Context } from '../server/engines/algebraic/context.js';
import { createAlgebraicEngine } from '../server/engines/algebraic/engine.js';
import { adjacencyMatrix } from '../server/engines/algebraic/paths/adjacency-matrix.js';
import { RandomPoints } from '../server/engines/algebraic/symbolic-matrix.js';
import { createCombinatorialEngine } from '../server/engines/combinatorial/engine.js';
import { Budget } from '../server/graph/budget.js';
import type { DistanceEngine } from '../server/graph/engine.js';
import type { Graph } from '../server/graph/graph.js';
import { cliqueWithLoop } from './clique-with-loop.js';
import { logLogPlot, type Panel } from './plot.js';
import { formatSeconds, printTable, requireAgreement, timed } from './support.js';

function diameterOf(distances: DistanceEngine): number {
  return distances.negativeCycle() ? NaN : distances.diameter().longest.weight;
}

/** The sweep route expands the whole determinant to find its lowest term, which is y⁰ without negative cycles. */
function determinant(graph: Graph, budget: Budget): void {
  const points = new RandomPoints(new Context(budget, { seed: 1, route: 'sweep' }, 0), adjacencyMatrix(graph));
  requireAgreement('the valuation of the determinant', points.at(0).determinant.valuation(), 0);
}

/** All of it: the test for negative cycles, the binary search and the witness. */
const diameterBy = (route?: RouteName) => (graph: Graph, budget: Budget) => {
  const taken = new Set<RouteName>();
  const onRoute = (name: RouteName) => void taken.add(name);
  const ours = diameterOf(createAlgebraicEngine(graph, budget, { seed: 1, route, onRoute }).distances);
  requireAgreement('the diameter', ours, diameterOf(createCombinatorialEngine(graph, new Budget()).distances));
  if (!route)
    console.log(`Not forced, ${graph.vertexCount} vertices and diameter ${ours} took: ${[...taken].join(', ')}`);
};

const JOBS = [
  { name: 'diameter, routes not forced', negativeArcs: false, run: diameterBy() },
  { name: 'determinant', negativeArcs: false, run: determinant },
  { name: 'determinant, negative arcs', negativeArcs: true, run: determinant },
  { name: 'diameter, sweep', negativeArcs: false, run: diameterBy('sweep') },
  { name: 'diameter, sweep, negative arcs', negativeArcs: true, run: diameterBy('sweep') },
  { name: 'diameter, plain lifting', negativeArcs: false, run: diameterBy('lifting') },
];

/** The least-squares slope on logarithmic axes. */
function fittedExponent(xs: readonly number[], ys: readonly number[]): number {
  const [u, v] = [xs, ys].map((values) => {
    const logs = values.map(Math.log);
    return logs.map((value) => value - logs.reduce((a, b) => a + b) / logs.length);
  });
  const dot = (a: number[], b: number[]) => a.reduce((total, value, index) => total + value * b[index], 0);
  return dot(u, v) / dot(u, u);
}

function measure(
  variable: string,
  fixed: string,
  xs: number[],
  graphOf: (x: number, negative: boolean) => Graph,
): Panel {
  const series = JOBS.map(({ name, negativeArcs, run }) => {
    const runs = xs.map((x) => {
      const [graph, budget] = [graphOf(x, negativeArcs), new Budget()];
      return { seconds: timed(() => run(graph, budget)).seconds, operations: budget.steps };
    });
    const ys = runs.map(({ operations }) => operations);
    return { name, ys, exponent: fittedExponent(xs, ys), lastSeconds: runs[runs.length - 1].seconds };
  });
  printTable(
    [`10⁶ operations, ${fixed}`, ...xs.map((x) => `${variable} = ${x}`), 'exponent', 'time of the last'],
    series.map(({ name, ys, exponent, lastSeconds }) => [
      name,
      ...ys.map((y) => (y / 1e6).toFixed(y < 1e7 ? 1 : 0)),
      exponent.toFixed(2),
      formatSeconds(lastSeconds),
    ]),
  );
  console.log();
  return { title: `${variable}, at ${fixed}`, xs, series };
}

const { plot } = parseArgs({ options: { plot: { type: 'string' } } }).values;
const panels = [
  measure('n', 'W = 4', [32, 64, 128, 256, 512], (n, negative) => cliqueWithLoop(n, 4, negative)),
  measure('W', 'n = 64', [8, 16, 32, 64, 128, 256], (w, negative) => cliqueWithLoop(64, w, negative)),
];
if (plot) writeFileSync(plot, logLogPlot('field operations', panels));
