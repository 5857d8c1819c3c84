import { expect, test } from 'vitest';
import { GraphAnalysis } from '../../../server/analysis/graph-analysis.js';
import { DEFAULT_OPTIONS } from '../../../server/analysis/options.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import * as proofs from '../../../server/questions/plans/arguments.js';
import { scheduleOf } from '../../../server/questions/plans/schedule.js';
import { definitionOf } from '../../../server/questions/question.js';

function solved(body, kind) {
  const { graph } = readWgraph(`plan { ${body} }`).graphs[0].model.named;
  const answer = new GraphAnalysis(graph, DEFAULT_OPTIONS).answer({ kind });
  return {
    graph,
    answer,
    holds: (changes) => definitionOf({ kind }).witnessHolds({}, { ...answer, ...changes }, graph),
  };
}

const plan = solved('a : 2; b : 3; c : 1; d : 1; a -> b; c -> d', 'finish');
const TRUE_TIMES = { finish: 5, earliest: [0, 2, 0, 1], latest: [0, 2, 3, 4] };

/** What a faulty engine would make of these times. */
function scheduleWith(changes) {
  const { finish, earliest, latest } = { ...TRUE_TIMES, ...changes };
  const [from, to] = [earliest.map((time) => -time), latest.map((time) => time - finish)];
  return { weight: finish, schedule: scheduleOf(plan.graph, finish, from, to) };
}

test.each([
  ['the true times', {}, true],
  ['an earliest start that breaks a link', { earliest: [0, 2, 0, 0] }, false],
  ['an earliest start that nothing holds back', { earliest: [0, 2, 0, 2] }, false],
  ['a latest start that breaks a link', { latest: [0, 2, 4, 4] }, false],
  ['a latest start that could be later', { latest: [0, 2, 2, 4] }, false],
  ['a finish that no task ends at', { finish: 6, latest: [1, 3, 4, 5] }, false],
  ['a finish that is too early', { finish: 4, latest: [-1, 1, 2, 3] }, false],
])('the check of a schedule on %s', (_, changes, holds) => expect(plan.holds(scheduleWith(changes))).toBe(holds));

const late = solved('b : 3; a -> b -> c; a -> c : ..2; a -> c : ..3', 'conflict');

test.each([
  ['the true one', {}, true],
  ['a wrong overrun', { weight: 2 }, false],
  ['links that just hold', { weight: 0, arcs: [0, 1, 5], edges: [0, 1, 3] }, false],
  ['other links than its own', { edges: [0, 1, 3] }, false],
  ['links that do not come round', { weight: 3, vertices: [1, 0], arcs: [0, 1], edges: [0, 1] }, false],
])('the check of a conflict on %s', (_, changes, holds) => expect(late.holds(changes)).toBe(holds));

test('further conflicts may share no link', () => {
  const { holds, answer } = solved('a : 1; b : 1; a -> a; b -> b', 'furtherConflicts');
  expect([holds({}), holds({ others: [answer] })]).toEqual([true, false]);
});

const { schedule } = plan.answer;

test.each([
  ['a schedule that breaks a link', () => proofs.noConflict(plan.graph, 5, { earliest: [0, 1, 0, 1] })],
  ['a schedule that ends too late', () => proofs.noConflict(plan.graph, 4, schedule)],
  ['a finish that could be earlier', () => proofs.finishArgument(plan.graph, 6, schedule, plan.answer)],
  [
    'a start that could be earlier',
    () => proofs.earliestArgument(plan.graph, 5, { ...schedule, earliest: [0, 2, 0, 2] }, 3),
  ],
  ['a start that could be later', () => proofs.latestArgument(plan.graph, 5, { ...schedule, latest: [0, 2, 2, 4] }, 2)],
  ['a wrong overrun', () => proofs.conflictArgument(late.graph, { ...late.answer, weight: 2 })],
  ['links that do not come round', () => proofs.conflictArgument(late.graph, { weight: 3, arcs: [0, 1] })],
  ['links that are no chain', () => proofs.conflictArgument(late.graph, { weight: 1, arcs: [0, 4, 1, 4] })],
])('there is no proof of %s', (_, prove) => expect(prove).toThrow('the proof failed its check'));
