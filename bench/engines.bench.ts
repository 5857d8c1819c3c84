// The two engines side by side, on the answers of a report and on the values of all vertices and edges.
import { createAlgebraicEngine } from '../server/engines/algebraic/engine.js';
import { createCombinatorialEngine } from '../server/engines/combinatorial/engine.js';
import { Budget } from '../server/graph/budget.js';
import type { Engine } from '../server/graph/engine.js';
import { edgeCount, type EdgeTriple, type Graph, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import { bestOf, formatSeconds, printTable, requireAgreement } from './support.js';

const RUNS = 3;

/** Each pair is an edge with the chance that gives this average degree. */
function randomGraph(vertices: number, degree: number, heaviest: number): Graph {
  const random = new Random(1);
  const edges: EdgeTriple[] = [];
  for (let u = 0; u < vertices; u++) {
    for (let v = 0; v < u; v++) if (random.below(vertices - 1) < degree) edges.push([u, v, 1 + random.below(heaviest)]);
  }
  return graphOf(false, vertices, edges);
}

const GRAPHS: [vertices: number, degree: number, heaviest: number][] = [
  [64, 8, 16],
  [64, 8, 1000],
  [512, 8, 16],
  [512, 32, 16],
  [512, 511, 4],
];

const JOBS = {
  report: ({ distances, matchings }: Engine) => [
    distances.negativeCycle(),
    distances.shortestCycle()?.weight,
    distances.diameter().longest.weight,
    distances.radius()?.weight,
    matchings.perfectMatching()?.weight,
  ],
  'all values': ({ distances, matchings }: Engine) => [
    distances.negativeCycle(),
    distances.allEccentricities(),
    distances.allEdgeCycleWeights(),
    matchings.perfectMatching() && matchings.allMatchingCosts().map(({ force, drop }) => [force, drop]),
  ],
};

const rows = Object.entries(JOBS).flatMap(([job, run]) =>
  GRAPHS.map(([vertices, degree, heaviest]) => {
    const graph = randomGraph(vertices, degree, heaviest);
    const algebraic = bestOf(RUNS, () => run(createAlgebraicEngine(graph, new Budget(), { seed: 1 })));
    const combinatorial = bestOf(RUNS, () => run(createCombinatorialEngine(graph, new Budget())));
    requireAgreement(`the ${job} of ${vertices} vertices`, algebraic.result, combinatorial.result);
    const times = [algebraic, combinatorial].map(({ seconds }) => formatSeconds(seconds));
    const speed = `${(combinatorial.seconds / algebraic.seconds).toPrecision(2)} ×`;
    return [job, vertices, edgeCount(graph), heaviest, ...times, speed];
  }),
);
printTable(['job', 'vertices', 'edges', 'W', 'algebraic', 'combinatorial', "algebra's speed"], rows);
