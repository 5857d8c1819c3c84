import fc from 'fast-check';
import { expect, test } from 'vitest';
import { linkFacts, allConflicts } from '../../../server/analysis/domains/plan-facts.js';
import { explanationOf, explanationTasks } from '../../../server/analysis/explanation/explanation.js';
import { DEFAULT_OPTIONS } from '../../../server/analysis/options.js';
import { Report, reportTasks } from '../../../server/analysis/report.js';
import { solve } from '../../../server/analysis/solve.js';
import { analyze } from '../../../server/api/api.js';
import { formatDecimal } from '../../../server/graph/decimal.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import { termsOf } from '../../../server/questions/plans/conflict-words.js';
import { Remedies } from '../../../server/questions/plans/remedies.js';
import { canHold, plans, textOf, timesOf } from './reference.js';

const QUESTIONS = ['show earliest t0', 'show latest t0', 'show slack t0'];
const check = (holds, numRuns = 200) =>
  fc.assert(fc.property(plans, holds), { numRuns: Number(process.env.TEST_RUNS ?? numRuns) });

function reportOf(text, moreTasks = () => []) {
  const { model } = readWgraph(text).graphs[0];
  return new Report(model, solve(model.named.graph, [...reportTasks(model), ...moreTasks(model)], DEFAULT_OPTIONS), {});
}

test.each(['combinatorial', 'algebraic'])('the %s engine gives the times of the best schedules', (engine) =>
  check((plan) => {
    const [expected, [report]] = [timesOf(plan), analyze(textOf(plan, QUESTIONS), { engine }).plans];
    expect(report.conflict.weight === null).toBe(expected !== undefined);
    if (!expected) {
      for (const answer of [report.finish, ...report.queries]) expect(answer.reason).toBe('conflict');
      return;
    }
    const { earliest, latest, slack } = expected.tasks[0];
    expect(report).toMatchObject({ finish: { weight: expected.finish, engine }, tasks: expected.tasks });
    expect(report.queries.map(({ weight }) => weight)).toEqual([earliest, latest, slack]);
    const chain = report.finish.vertices.map((name) => expected.tasks[name.slice(1)]);
    expect(chain.filter(({ slack }) => slack > 0)).toEqual([]);
    expect([chain[0].earliest, chain.at(-1).earliest + chain.at(-1).duration]).toEqual([0, expected.finish]);
  }),
);

test('times with more digits than a double holds give the same schedule', () =>
  check((plan) => {
    const report = reportOf(textOf(plan, [], (time) => `${BigInt(time) * (10n ** 20n + 1n)}e-20`));
    const finish = timesOf(plan)?.finish;
    const { weight } = report.entry('finish').answer;
    const expected = finish === undefined ? null : finish === 0 ? '0' : `${finish}.${String(finish).padStart(20, '0')}`;
    expect(weight === null ? null : report.wording.weight(weight)).toBe(expected?.replace(/(?<=\.\d*)0+$/, '') ?? null);
  }));

test('each conflict misses by what it says, and the rest of the plan holds', () =>
  check((plan) => {
    const [report] = analyze(textOf(plan)).plans;
    const conflicts = report.conflicts ?? [];
    for (const { weight, edges, vertices } of conflicts) {
      const [first, ...others] = [...new Set(edges)].map((link) => plan.links[link]);
      const easedBy = (time) => ({
        ...plan,
        links: [{ ...first, least: first.least - time, most: first.most + time }, ...others],
      });
      expect([canHold(easedBy(weight - 1)), canHold(easedBy(weight))]).toEqual([false, true]);
      expect(new Set(vertices).size).toBe(vertices.length);
    }
    const blamed = conflicts.flatMap(({ edges }) => edges);
    expect(new Set(blamed).size).toBe(blamed.length);
    expect(canHold({ ...plan, links: plan.links.filter((_, link) => !blamed.includes(link)) })).toBe(true);
  }));

test('a remedy mends the plan, and one day less would not', () =>
  check((plan) => {
    const report = reportOf(textOf(plan));
    const conflicts = allConflicts(report);
    if (conflicts.length !== 1) return;
    const remedies = new Remedies(report.model.named, conflicts[0], []);
    for (const term of termsOf(conflicts[0], report.model.named)) {
      const remedy = remedies.byChanging(term);
      if (!remedy) continue;
      const { kind, index } = term;
      const changedTo = (time) =>
        kind === 'duration'
          ? { ...plan, durations: plan.durations.with(index, time) }
          : {
              ...plan,
              links: plan.links.with(index, { ...plan.links[index], [kind === 'lag' ? 'least' : 'most']: time }),
            };
      const time = Number(formatDecimal(remedy.time));
      expect(canHold(changedTo(time))).toBe(!remedy.isPartial);
      expect(canHold(changedTo(time + (kind === 'deadline' ? -1 : 1)))).toBe(false);
    }
  }, 500));

test('a link may tighten by just what its hover says', () =>
  check((plan) => {
    if (!canHold(plan)) return;
    const allArcs = ({ named }) => Array.from(named.graph.from, (_, edge) => ({ kind: 'edge', edge }));
    const report = reportOf(textOf(plan), allArcs);
    plan.links.forEach((link, at) => {
      for (const [label, text] of linkFacts(report, at).facts.slice(1)) {
        const tighter = (time) => (label.includes('lag') ? { least: link.least + time } : { most: link.most - time });
        const holdsWith = (time) => canHold({ ...plan, links: plan.links.with(at, { ...link, ...tighter(time) }) });
        if (text.startsWith('by any amount')) expect(holdsWith(12)).toBe(true);
        else {
          const room = text.startsWith('not at all') ? 0 : parseInt(text.slice('by '.length));
          expect([holdsWith(room), holdsWith(room + 1)], text).toEqual([true, false]);
        }
      }
    });
  }));

test('every answer has its proof', () =>
  check((plan) => {
    const page = explanationOf(reportOf(textOf(plan, QUESTIONS), explanationTasks));
    expect(page).toContain(canHold(plan) ? 'finishes just then' : 'after its own start');
    expect(page).not.toMatch(/solver failed|proof is missing|not worked out/);
  }));
