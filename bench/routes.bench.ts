// Each route on an input where it should be the fastest, against the others and against the dispatcher's own choice.
import { createAlgebraicEngine } from '../server/engines/algebraic/engine.js';
import { createCombinatorialEngine } from '../server/engines/combinatorial/engine.js';
import { Budget, LimitReached } from '../server/graph/budget.js';
import type { DistanceEngine } from '../server/graph/engine.js';
import { type EdgeTriple, type Graph, graphOf } from '../server/graph/graph.js';
import { Random } from '../server/graph/random.js';
import { type RouteName, ROUTES } from '../server/matrices/determinant.js';
import { cliqueWithLoop } from './clique-with-loop.js';
import { cpuTimed } from './cpu-time.js';
import { formatSeconds, printTable, requireAgreement } from './support.js';

/** A forced route is stopped once it has taken this many times as long as the dispatcher. */
const PATIENCE = 5;

/** A one-way ring, which keeps all vertices within reach, and random arcs besides. */
function ringWithChords(vertices: number, chords: number, weightOf: (random: Random) => number): Graph {
  const random = new Random(1);
  const edges = Array.from({ length: vertices }, (_, at): EdgeTriple => [at, (at + 1) % vertices, weightOf(random)]);
  for (let chord = 0; chord < chords; chord++)
    edges.push([random.below(vertices), random.below(vertices), weightOf(random)]);
  return graphOf(true, vertices, edges);
}

interface Input {
  readonly name: string;
  readonly graph: Graph;
  /** Short runs need more, until V8 has compiled the code. */
  readonly rounds: number;
  readonly ask: (distances: DistanceEngine) => number | undefined;
}

const diameter = (distances: DistanceEngine) => distances.diameter().longest.weight;
const INPUTS: Input[] = [
  {
    name: 'shortest cycle, 2,000 vertices, 2,100 arcs, most of weight 0',
    graph: ringWithChords(2000, 100, (random) => Number(random.below(500) === 0)),
    rounds: 3,
    ask: (distances) => distances.shortestCycle()?.weight,
  },
  {
    name: 'diameter, 512 vertices, 8,192 arcs of weight 1 to 16',
    graph: ringWithChords(512, 7680, (random) => 1 + random.below(16)),
    rounds: 15,
    ask: diameter,
  },
  {
    name: 'diameter, clique with a loop, 512 vertices, W = 4',
    graph: cliqueWithLoop(512, 4, false),
    rounds: 3,
    ask: diameter,
  },
];

/** Gives an infinite time for a run that was stopped. */
function run({ name, graph, ask }: Input, route: RouteName | undefined, mostSeconds: number) {
  const budget = new Budget({ seconds: mostSeconds, megabytes: 2048 });
  const started: { route: RouteName; steps: number }[] = [];
  const onRoute = (route: RouteName) => void started.push({ route, steps: budget.steps });
  try {
    const engine = createAlgebraicEngine(graph, budget, { seed: 1, route, onRoute });
    const start = performance.now();
    const { seconds, result } = cpuTimed(() => ask(engine.distances));
    const clockSeconds = (performance.now() - start) / 1000;
    requireAgreement(name, result, ask(createCombinatorialEngine(graph, new Budget()).distances));
    const stepsOf = (at: number) => (started[at + 1]?.steps ?? budget.steps) - started[at].steps;
    const busiest = started.reduce((best, _, at) => (stepsOf(at) > stepsOf(best) ? at : best), 0);
    return { seconds, clockSeconds, steps: budget.steps, route: started[busiest].route };
  } catch (error) {
    if (error instanceof LimitReached) return { seconds: Infinity, clockSeconds: Infinity, steps: NaN, route };
    throw error;
  }
}

/** The best of some rounds for the dispatcher and then for each route. All take turns, but none that was stopped. */
function compare(input: Input) {
  const best: ReturnType<typeof run>[] = [];
  for (let round = 0; round < input.rounds; round++) {
    [undefined, ...ROUTES].forEach((route, side) => {
      if (best[side]?.seconds === Infinity) return;
      const result = run(input, route, route ? PATIENCE * best[0].clockSeconds : Infinity);
      if (round === 0 || result.seconds < best[side].seconds) best[side] = result;
    });
  }
  return best;
}

const results = INPUTS.map(compare);
printTable(
  ['processor time, operations', 'dispatcher', ...ROUTES, 'its main route', 'its time ÷ the best'],
  results.map((sides, at) => [
    INPUTS[at].name,
    ...sides.map(({ seconds, steps }) =>
      seconds < Infinity ? `${formatSeconds(seconds)}, ${(steps / 1e9).toPrecision(2)}G` : 'stopped',
    ),
    sides[0].route ?? '',
    (sides[0].seconds / Math.min(...sides.slice(1).map(({ seconds }) => seconds))).toFixed(2),
  ]),
);
const onClique = (route: RouteName) => results[results.length - 1][1 + ROUTES.indexOf(route)].seconds;
console.log('On the clique with a loop, the speed of the sweep against plain lifting:');
console.log(`ratio ${(onClique('lifting') / onClique('sweep')).toFixed(2)}`);
