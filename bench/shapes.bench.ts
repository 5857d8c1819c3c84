// The whole `wgraph analyze` process against igraph's call for the diameter alone, on graphs that defeat simple bounds.
// Words after the benchmark's name choose among the shapes.
import { Random } from '../server/graph/random.js';
import { graphOfShape, SHAPES } from './shapes.js';
import {
  builtCli,
  edgeListText,
  formatSeconds,
  printTable,
  pythonPeer,
  quickest,
  requireAgreement,
  timed,
  wgraphText,
  writeInput,
} from './support.js';

/** With weights igraph is ten times slower, and would take minutes at the larger size. */
const SIZES = [
  { side: 150, largestWeight: 1 },
  { side: 80, largestWeight: 10_000 },
];
const ROUNDS = 2;

const chosen = process.argv.slice(2);
const shapes = Object.entries(SHAPES).filter(([name]) => chosen.length === 0 || chosen.some((w) => name.includes(w)));
const igraph = pythonPeer('igraph-diameter', 'igraph', 'python3-igraph');
const wgraph = builtCli();

const results = SIZES.flatMap(({ side, largestWeight }) =>
  shapes.map(([name, shape]) => {
    const graph = graphOfShape(shape, side, largestWeight, new Random(1));
    const source = writeInput('shape.wgraph', wgraphText(graph));
    const edgeList = writeInput('shape.txt', edgeListText(graph));
    // Taking turns gives both sides the same share of a busy machine.
    const rounds = Array.from({ length: ROUNDS }, () => ({
      ours: timed(() => wgraph('analyze', '--json', source)),
      peer: igraph(edgeList, graph.directed ? 'directed' : 'undirected').split(' '),
    }));
    const ours = quickest(rounds.map((round) => round.ours));
    const peerSeconds = Math.min(...rounds.map(({ peer }) => Number(peer[1])));
    const { weight, largestFinite } = JSON.parse(ours.result).graphs[0].diameter;
    requireAgreement(`the ${name}`, weight ?? largestFinite, rounds[0].peer[0]);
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
