// The whole `wgraph analyze` process on a weighted grid, against igraph's weighted diameter alone.
import { type EdgeTriple, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import {
  bestOf,
  builtCli,
  edgeListText,
  formatSeconds,
  printTable,
  pythonPeer,
  requireAgreement,
  wgraphText,
  writeInput,
} from './support.js';

const SIDE = 90;
const LARGEST_WEIGHT = 10_000;

const random = new Random(1);
const edges: EdgeTriple[] = [];
for (let vertex = 0; vertex < SIDE * SIDE; vertex++) {
  if ((vertex + 1) % SIDE > 0) edges.push([vertex, vertex + 1, 1 + random.below(LARGEST_WEIGHT)]);
  if (vertex + SIDE < SIDE * SIDE) edges.push([vertex, vertex + SIDE, 1 + random.below(LARGEST_WEIGHT)]);
}
const grid = graphOf(false, SIDE * SIDE, edges);

const igraph = pythonPeer('igraph-diameter', 'igraph', 'python3-igraph');
const wgraph = builtCli();
const source = writeInput('grid.wgraph', wgraphText(grid));
const edgeList = writeInput('grid.txt', edgeListText(grid));

const ours = bestOf(5, () => wgraph('analyze', '--json', source));
const { weight: diameter, engine } = JSON.parse(ours.result).graphs[0].diameter;
const peerRuns = [1, 2].map(() => igraph(edgeList).split(' ').map(Number));
const peerSeconds = Math.min(...peerRuns.map(([, seconds]) => seconds));
requireAgreement('the diameter', diameter, peerRuns[0][0]);

printTable(
  ['graph', 'edges', 'diameter', 'engine', 'wgraph analyze', 'igraph diameter'],
  [[`${SIDE} × ${SIDE} grid`, edges.length, diameter, engine, formatSeconds(ours.seconds), formatSeconds(peerSeconds)]],
);
console.log(`ratio ${(peerSeconds / ours.seconds).toFixed(2)}`);
