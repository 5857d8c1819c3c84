// `diameter after any edge fails` as a whole process, against deleting each edge in igraph. Then a path on 100,000 edges.
import { type EdgeTriple, type Graph, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import * as bench from './support.js';

const VERTICES = 600;
const EDGES = 1000;
const GRID_SIDE = 225;

const random = new Random(1);
const weight = () => 1 + random.below(100);
const asking = (graph: Graph, question: string) => bench.wgraphText(graph).replace(/}\n$/, `  expect ${question}\n}\n`);

// A ring with chords has no bridge, so no failure ends the search early.
const links = Array.from({ length: VERTICES }, (_, vertex): EdgeTriple => [vertex, (vertex + 1) % VERTICES, weight()]);
while (links.length < EDGES) {
  const [u, v] = [random.below(VERTICES), random.below(VERTICES)];
  if (u + 1 < v) links.push([u, v, weight()]);
}
const network = graphOf(false, VERTICES, links);

const streets: EdgeTriple[] = [];
for (let vertex = 0; vertex < GRID_SIDE ** 2; vertex++) {
  if ((vertex + 1) % GRID_SIDE > 0) streets.push([vertex, vertex + 1, weight()]);
  if (vertex + GRID_SIDE < GRID_SIDE ** 2) streets.push([vertex, vertex + GRID_SIDE, weight()]);
}
const grid = graphOf(false, GRID_SIDE ** 2, streets);

const igraph = bench.pythonPeer('igraph-failures', 'igraph', 'python3-igraph');
const wgraph = bench.builtCli();
const source = bench.writeInput('failures.wgraph', asking(network, 'diameter > 0 after any edge fails'));
const ours = bench.bestOf(5, () => JSON.parse(wgraph('analyze', '--json', source)).graphs[0].queries[0]);
const peer = bench.timed(() => igraph(bench.writeInput('failures.txt', bench.edgeListText(network))).trim());
bench.requireAgreement('the worst diameter', ours.result.weight, peer.result);

const paths = ['edge', 'vertex'].map((failing) => {
  const question = `path v0 to v${grid.vertexCount - 1} > 0 after any ${failing} fails`;
  const file = bench.writeInput('detours.wgraph', asking(grid, question));
  const { seconds } = bench.bestOf(2, () => wgraph('check', '--quiet', file));
  return [`path after any ${failing} fails`, streets.length, bench.formatSeconds(seconds), ''];
});

bench.printTable(
  ['question', 'edges', `wgraph (${ours.result.engine})`, 'igraph'],
  [
    ['diameter after any edge fails', EDGES, bench.formatSeconds(ours.seconds), bench.formatSeconds(peer.seconds)],
    ...paths,
  ],
);
console.log(`ratio ${(peer.seconds / ours.seconds).toFixed(1)}`);
