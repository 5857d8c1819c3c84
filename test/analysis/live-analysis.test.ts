import { expect, test } from 'vitest';
import { LiveAnalysis } from '../../server/analysis/live-analysis.js';
import { DEFAULT_OPTIONS } from '../../server/analysis/options.js';
import { readWgraph } from '../../server/model/read-wgraph.js';

/** An analysis whose workers answer only when the test says so. */
function setUp() {
  const workers = [];
  const analysis = new LiveAnalysis(
    (events) => {
      const worker = {
        events,
        jobs: [],
        ended: false,
        post: (job) => worker.jobs.push(job),
        terminate: () => (worker.ended = true),
      };
      workers.push(worker);
      return worker;
    },
    () => {},
  );
  const solve = (text, options = DEFAULT_OPTIONS) => {
    const models = readWgraph(text).graphs.map(({ model }) => model);
    analysis.solve(models, options);
    return analysis.resultsFor(models[0].named.graph);
  };
  const reply = async (worker, result = { weight: null, reason: 'none' }) =>
    worker.events.onOutcome({ result, milliseconds: 1 });
  const finish = async (worker) => {
    for (let seen = -1; seen < worker.jobs.length; await reply(worker)) seen = worker.jobs.length;
  };
  return { analysis, workers, solve, reply, finish };
}

const asked = (worker) => worker.jobs.map(({ task }) => task.question?.kind ?? task.kind);

test('answers come one by one, the negative cycle first, and the graph is sent once', async () => {
  const { analysis, workers, solve, reply, finish } = setUp();
  const results = solve('a -- b; show max matching; show radius');
  await reply(workers[0]);
  expect(results.answer({ kind: 'negativeCycle' })).toBeDefined();
  expect(analysis.progress).toMatchObject({ question: { kind: 'shortestCycle' }, done: 2 });
  await finish(workers[0]);
  expect(asked(workers[0])).toEqual([
    'negativeCycle',
    'shortestCycle',
    'diameter',
    'radius',
    'matching',
    'maxMatching',
    'pairing',
    'details',
  ]);
  expect(workers[0].jobs.filter(({ load }) => load)).toHaveLength(1);
  expect(analysis.progress).toBeUndefined();
  analysis.stop();
});

test('an unchanged graph is asked only what is new, until the options change', async () => {
  const { analysis, workers, solve, finish } = setUp();
  solve('a -- b');
  await finish(workers[0]);
  workers[0].jobs.length = 0;
  solve('// moved and renamed\nx -- y; show max matching');
  await finish(workers[0]);
  expect(asked(workers[0])).toEqual(['maxMatching']);
  expect(solve('a -- b', { ...DEFAULT_OPTIONS, seed: 2 }).answer({ kind: 'radius' })).toBeUndefined();
  analysis.stop();
});

test('a newer run ends the older one only if the graph changed, and a late answer is dropped', async () => {
  const { analysis, workers, solve, reply } = setUp();
  solve('a -- b');
  solve('a -- b // the same');
  expect(workers.map(({ ended }) => ended)).toEqual([false]);
  const results = solve('a -- b -- c');
  expect(workers.map(({ ended }) => ended)).toEqual([true, false]);
  await reply(workers[0]);
  expect(results.answer({ kind: 'negativeCycle' })).toBeUndefined();
  analysis.stop();
});

test('a single edge is computed while the run is still busy', async () => {
  const { analysis, workers, solve, reply } = setUp();
  const results = solve('a -- b');
  analysis.request(results, [{ kind: 'edge', edge: 0 }]);
  await reply(workers[1], { shortestCycle: 7 });
  expect(results.edgeDetail(0)).toEqual({ shortestCycle: 7 });
  expect(analysis.progress.done).toBe(0);
  analysis.stop();
  expect(workers.map(({ ended }) => ended)).toEqual([true, true]);
});
