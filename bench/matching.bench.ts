// The blossom solver, with the check of its certificate, against LEMON's MaxWeightedPerfectMatching.
import { createCombinatorialEngine } from '../server/engines/combinatorial/engine.js';
import { Budget } from '../server/graph/budget.js';
import { type Graph, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import {
  bestOf,
  compilePeer,
  edgeListText,
  formatSeconds,
  printTable,
  requireAgreement,
  run,
  writeInput,
} from './support.js';

const VERTICES = 10_000;
const EDGES = 50_000;
const RUNS = 7;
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

function randomGraph(random: Random): Graph {
  function* pairs(): Generator<[number, number]> {
    for (;;) yield [random.below(VERTICES), random.below(VERTICES)];
  }
  return simpleGraph(pairs(), () => 1 + random.below(RANGE));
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

const lemon = compilePeer('lemon-matching', 'liblemon-dev', ['-llemon']);
const results = Object.entries({ random: randomGraph, geometric: geometricGraph }).map(([family, generate]) => {
  let [ourSeconds, peerSeconds] = [0, 0];
  for (const seed of SEEDS) {
    const graph = generate(new Random(seed));
    const ours = bestOf(RUNS, () => createCombinatorialEngine(graph, new Budget()).matchings.perfectMatching());
    const input = writeInput('matching.txt', edgeListText(graph));
    const [weight, seconds] = run(lemon, [input, String(RUNS)])
      .split(' ')
      .map(Number);
    requireAgreement(`${family} graph ${seed}`, ours.result?.weight, weight);
    ourSeconds += ours.seconds / SEEDS.length;
    peerSeconds += seconds / SEEDS.length;
  }
  return { family, ourSeconds, peerSeconds, ratio: peerSeconds / ourSeconds };
});

printTable(
  [`mean of ${SEEDS.length} graphs`, 'vertices', 'edges', 'wgraph', 'LEMON', 'speed'],
  results.map(({ family, ourSeconds, peerSeconds, ratio }) => [
    family,
    VERTICES,
    EDGES,
    formatSeconds(ourSeconds),
    formatSeconds(peerSeconds),
    `${ratio.toFixed(2)} ×`,
  ]),
);
console.log(`ratio ${Math.min(...results.map(({ ratio }) => ratio)).toFixed(2)}`);
