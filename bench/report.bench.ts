// The whole report, as a process, against two Python scripts that compute three of its five answers.
import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { type EdgeTriple, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import * as bench from './support.js';

const VERTICES = 512;
const EDGES = 8192;
const HEAVIEST = 16;
const ROUNDS = 7;

const random = new Random(1);
const edges = new Map<number, EdgeTriple>();
while (edges.size < EDGES) {
  const [u, v] = [random.below(VERTICES), random.below(VERTICES)];
  if (u < v) edges.set(u * VERTICES + v, [u, v, 1 + random.below(HEAVIEST)]);
}
const graph = graphOf(false, VERTICES, [...edges.values()]);
const source = bench.writeInput('report.wgraph', bench.wgraphText(graph));
const edgeList = bench.writeInput('report.txt', bench.edgeListText(graph));

const networkx = bench.pythonPeer('networkx-report', 'networkx', 'python3-networkx');
const scipy = bench.pythonPeer('scipy-report', 'scipy, networkx', 'python3-scipy python3-networkx');
const wgraph = bench.builtCli();
const analyze = (engine: string) => ['analyze', source, '--json', '--engine', engine];
const reportBy = (engine: string) => () => {
  const { diameter, radius, matching } = JSON.parse(wgraph(...analyze(engine))).graphs[0];
  return [diameter, radius, matching].map(({ weight }) => weight).join(' ');
};
const sides = Object.entries({
  NetworkX: () => networkx(edgeList).trim(),
  'SciPy and NetworkX': () => scipy(edgeList).trim(),
  'wgraph --engine algebraic': reportBy('algebraic'),
  'wgraph --engine combinatorial': reportBy('combinatorial'),
  'wgraph --engine auto': reportBy('auto'),
});
// Taking turns gives all sides the same share of a busy machine.
const rounds = Array.from({ length: ROUNDS }, () => sides.map(([, work]) => bench.timed(work)));
const best = sides.map((_, side) => bench.quickest(rounds.map((round) => round[side])));
for (const { result } of best) bench.requireAgreement('diameter, radius and matching', result, best[0].result);

const peakFile = bench.writeInput('peak-memory.txt', '');
const reportPeak = `process.on('exit', () => require('fs').writeFileSync(${JSON.stringify(peakFile)}, String(process.resourceUsage().maxRSS)));`;
bench.run(process.execPath, [
  '-r',
  resolve(bench.writeInput('peak-memory.cjs', reportPeak)),
  'dist/cli.cjs',
  ...analyze('algebraic'),
]);
const megabytes = Math.round(Number(readFileSync(peakFile, 'utf8')) / 1024);

const [networkxSeconds, scipySeconds, algebraicSeconds] = best.map(({ seconds }) => seconds);
bench.printTable(
  [`${VERTICES} vertices, ${EDGES} edges`, 'best time', 'median', 'speed to NetworkX', 'to SciPy'],
  sides.map(([name], side) => [
    name,
    bench.formatSeconds(best[side].seconds),
    bench.formatSeconds(bench.median(rounds.map((round) => round[side].seconds))),
    ...[networkxSeconds, scipySeconds].map((peer) => `${(peer / best[side].seconds).toFixed(2)} ×`),
  ]),
);
const { diameter, radius, matching } = JSON.parse(wgraph(...analyze('auto'))).graphs[0];
console.log(`auto: diameter ${diameter.engine}, radius ${radius.engine}, matching ${matching.engine}`);
console.log(`peak memory of the algebraic engine's process: ${megabytes} MB`);
console.log(`ratio ${(Math.min(networkxSeconds, scipySeconds) / algebraicSeconds).toFixed(2)}`);
