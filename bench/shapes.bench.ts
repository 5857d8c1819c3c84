// The whole `wgraph analyze` process against igraph's call for the diameter alone, on graphs that defeat simple bounds.
// Words after the benchmark's name choose among the shapes.
import { Random } from '../server/graph/random.js';
import { graphOfShape, SHAPES } from './shapes.js';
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

/** With weights igraph is ten times slower, and would take minutes at the larger size. */
const SIZES = [
  { side: 150, largestWeight: 1 },
  { side: 80, largestWeight: 10_000 },
];

const chosen = process.argv.slice(2);
const shapes = Object.entries(SHAPES).filter(([name]) => chosen.length === 0 || chosen.some((w) => name.includes(w)));
const igraph = pythonPeer('igraph-diameter', 'igraph', 'python3-igraph');
const wgraph = builtCli();

const results = SIZES.flatMap(({ side, largestWeight }) =>
  shapes.map(([name, shape]) => {
    const graph = graphOfShape(shape, side, largestWeight, new Random(1));
    const source = writeInput('shape.wgraph', wgraphText(graph));
    const ours = bestOf(3, () => wgraph('analyze', '--json', source));
    const { weight, largestFinite } = JSON.parse(ours.result).graphs[0].diameter;
    const edgeList = writeInput('shape.txt', edgeListText(graph));
    const [diameter, peerSeconds] = igraph(edgeList, graph.directed ? 'directed' : 'undirected')
      .split(' ')
      .map(Number);
    requireAgreement(`the ${name}`, weight ?? largestFinite, diameter);
    const ratio = peerSeconds / ours.seconds;
    const times = [formatSeconds(ours.seconds), formatSeconds(peerSeconds), `${ratio.toFixed(2)} ×`];
    return { ratio, row: [name, graph.vertexCount, graph.weight.length, largestWeight, ...times] };
  }),
);

printTable(
  ['graph', 'vertices', 'edges', 'W', 'wgraph analyze', 'igraph diameter', 'speed'],
  results.map(({ row }) => row),
);
console.log(`ratio ${Math.min(...results.map(({ ratio }) => ratio)).toFixed(2)}`);
