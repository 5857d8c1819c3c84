// The blossom solver, with the check of its certificate, against LEMON's MaxWeightedPerfectMatching.
// Each side runs in fresh processes: the command line only ever makes a first call, before V8 has compiled the solver.
import { readFileSync } from 'node:fs';
import { createCombinatorialEngine } from '../server/engines/combinatorial/engine.js';
import { Budget } from '../server/graph/budget.js';
import { type EdgeTriple, type Graph, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import {
  compilePeer,
  edgeListText,
  formatSeconds,
  printTable,
  requireAgreement,
  run,
  timed,
  writeInput,
} from './support.js';

const VERTICES = 10_000;
const EDGES = 50_000;
const ROUNDS = 5;
const CALLS = 7;
const SEEDS = [1, 2, 3];
/** The largest random weight, and the side of the square. */
const RANGE = 1_000_000;

const vertices = Array.from({ length: VERTICES }, (_, vertex) => vertex);

/** Pairs up the vertices in their order, so that a perfect matching exists, and then takes distinct further pairs. */
function simpleGraph(pairs: Iterable<[number, number]>, weigh: (u: number, v: number) => number): Graph {
  const keys = new Set(vertices.filter((vertex) => vertex % 2 === 0).map((vertex) => vertex * VERTICES + vertex + 1));
  for (const [u, v] of pairs) {
    if (keys.size === EDGES) break;
    if (u !== v) keys.add(Math.min(u, v) * VERTICES + Math.max(u, v));
  }
  const ends = [...keys].map((key) => [Math.floor(key / VERTICES), key % VERTICES]);
  return graphOf(
    false,
    VERTICES,
    ends.map(([u, v]) => [u, v, weigh(u, v)]),
  );
}

function randomGraph(random: Random, largestWeight: number): Graph {
  function* pairs(): Generator<[number, number]> {
    for (;;) yield [random.below(VERTICES), random.below(VERTICES)];
  }
  return simpleGraph(pairs(), () => 1 + random.below(largestWeight));
}

/** Random points in a square, each joined to its nearest neighbours, and weighed by their rounded distance. */
function geometricGraph(random: Random): Graph {
  const points = vertices.map(() => [random.below(RANGE), random.below(RANGE)]);
  const distance = (u: number, v: number) =>
    Math.sqrt((points[u][0] - points[v][0]) ** 2 + (points[u][1] - points[v][1]) ** 2);
  const nearest = vertices.map((u) =>
    vertices.filter((v) => distance(u, v) < RANGE / 25).sort((a, b) => distance(u, a) - distance(u, b)),
  );
  function* pairs(): Generator<[number, number]> {
    for (let rank = 1; ; rank++) for (const u of vertices) yield [u, nearest[u][rank] ?? u];
  }
  return simpleGraph(pairs(), (u, v) => Math.round(distance(u, v)));
}

const FAMILIES: Record<string, (random: Random) => Graph> = {
  random: (random) => randomGraph(random, RANGE),
  'random, weights 1 to 3': (random) => randomGraph(random, 3),
  geometric: geometricGraph,
  'geometric, weights 1 to 3': (random) => {
    const graph = geometricGraph(random);
    return { ...graph, weight: graph.weight.map(() => 1 + random.below(3)) };
  },
};

/** Does what the peer does: prints the weight, and the seconds that each call took. */
function solve(path: string): void {
  const lines = readFileSync(path, 'utf8').trim().split('\n').slice(1);
  const graph = graphOf(
    false,
    VERTICES,
    lines.map((line) => line.split(' ').map(Number) as unknown as EdgeTriple),
  );
  const calls = Array.from({ length: CALLS }, () =>
    timed(() => createCombinatorialEngine(graph, new Budget()).matchings.perfectMatching()),
  );
  console.log([calls[0].result?.weight, ...calls.map(({ seconds }) => seconds)].join(' '));
}

function timesOf(outputs: readonly string[]) {
  const rounds = outputs.map((output) => output.trim().split(' ').map(Number));
  return {
    weight: rounds[0][0],
    first: Math.min(...rounds.map((round) => round[1])),
    warm: Math.min(...rounds.flatMap((round) => round.slice(2))),
  };
}

function compare(): void {
  const lemon = compilePeer('lemon-matching', 'liblemon-dev', ['-llemon']);
  const results = Object.entries(FAMILIES).flatMap(([family, generate]) => {
    const graphs = SEEDS.map((seed) => {
      const input = writeInput('matching.txt', edgeListText(generate(new Random(seed))));
      // Taking turns gives both sides the same share of a busy machine.
      const rounds = Array.from({ length: ROUNDS }, () => [
        run(process.execPath, [process.argv[1], input]),
        run(lemon, [input, String(CALLS)]),
      ]);
      const [ours, peer] = [0, 1].map((side) => timesOf(rounds.map((round) => round[side])));
      requireAgreement(`${family} graph ${seed}`, ours.weight, peer.weight);
      return [ours, peer];
    });
    return (['first', 'warm'] as const).map((call) => {
      const [ours, peer] = [0, 1].map(
        (side) => graphs.reduce((sum, graph) => sum + graph[side][call], 0) / SEEDS.length,
      );
      return { family, call, ours, peer };
    });
  });

  printTable(
    [`${VERTICES} vertices, ${EDGES} edges, mean of ${SEEDS.length} graphs`, 'call', 'wgraph', 'LEMON', 'speed'],
    results.map(({ family, call, ours, peer }) => [
      family,
      call,
      formatSeconds(ours),
      formatSeconds(peer),
      `${(peer / ours).toFixed(2)} ×`,
    ]),
  );
  const leastRatio = (wanted: string) =>
    Math.min(...results.filter(({ call }) => call === wanted).map(({ ours, peer }) => peer / ours)).toFixed(2);
  console.log(`on the first call ${leastRatio('first')}, and warm:\nratio ${leastRatio('warm')}`);
}

if (process.argv[2]) solve(process.argv[2]);
else compare();
