import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { DEFAULT_OPTIONS } from '../../../server/analysis/options.js';
import { Report, reportTasks } from '../../../server/analysis/report.js';
import { solve } from '../../../server/analysis/solve.js';
import { analyze } from '../../../server/api/api.js';
import { readGraphs } from '../../../server/formats/readers/read-graphs.js';
import { writeGraphs } from '../../../server/formats/writers/write-graphs.js';
import { readWgraph } from '../../../server/model/read-wgraph.js';
import { drawPlan } from '../../../server/picture/timeline/draw.js';
import { plans, textOf } from './reference.js';

const modelOf = (text) => readWgraph(text).graphs[0].model;

function reportOf(body) {
  const model = modelOf(`plan { ${body} }`);
  return new Report(model, solve(model.named.graph, reportTasks(model), DEFAULT_OPTIONS), {});
}

test.each([
  [
    'b : 10d; c : 20d; a -> b -> c -> z; a -> z : ..27d',
    ['3d too late: b (10d) and c (20d) need 30d, but a -> z allows 27d'],
  ],
  ['a -> z : 90min; a -> z : ..1h', ['30min too late: the lag a -> z needs 90min, but a -> z allows 60min']],
  ['a : 1; b : 2; a -> b -> a', ['a loop of dependencies: a → b → a, so a waits for itself; a (1) and b (2) need 3']],
  [
    'a : 1; b : 2; a -> a; b -> b',
    [expect.stringContaining('a waits for itself'), expect.stringContaining('b waits for itself')],
  ],
  ['a : 1; a -> a; expect conflict', []],
  [
    'a : 1; a -> a; expect conflict; expect finish > 0',
    ['expected finish > 0, but it is undefined: the plan has a conflict'],
  ],
  ['design : 1; desing -> build', [expect.stringMatching(/desing.*design/)]],
  ['a : 1; show diameter', [expect.stringMatching(/diameter.*finish/)]],
])('%s', (body, messages) => {
  expect(analyze(`plan { ${body} }`).problems.map(({ message }) => message)).toEqual(messages);
});

test('a hint gives the start and the slack, and names a deadline that pulls a task along', () => {
  const report = reportOf('a : 5d; b : 1d; c : 1d; d : 1d; a -> c; b -> c : ..1d');
  expect([0, 1, 3].map((task) => report.domain.vertexHint(task, report))).toMatchObject([
    { text: 'starts 0d · ◆ critical', standsOut: true },
    { text: 'starts 3d, to keep the deadline b -> c · slack 1d', standsOut: false },
    { text: 'starts 0d · slack 5d', standsOut: false },
  ]);
});

describe('convert', () => {
  test.each(['wgraph', 'csv'])('keeps every task and link on the way through %s', (format) =>
    fc.assert(
      fc.asyncProperty(plans, async (plan) => {
        const { named } = modelOf(textOf(plan));
        const { text } = writeGraphs([named], format);
        const read = await readGraphs(new TextEncoder().encode(text), `plan.${format}`);
        const back = read.kind === 'wgraph' ? modelOf(text).named.plan : read.plan;
        expect([back?.taskNames, back?.durations], text).toEqual([named.plan.taskNames, named.plan.durations]);
        expect(back.links).toHaveLength(named.plan.links.length);
        expect(back.links).toEqual(expect.arrayContaining(named.plan.links));
      }),
    ),
  );

  test('draws slack, and names as text', async () => {
    const { svg } = await drawPlan(reportOf('"<a>" : 5d; b : 2d'));
    for (const label of ['finish 5d', 'slack 3d', 'critical']) expect(svg).toContain(`>${label}</text>`);
    expect(svg).not.toContain('<a>');
  });

  test('draws a conflict as an overrun', async () => {
    const { svg } = await drawPlan(reportOf('b : 5d; a -> b -> z; a -> z : ..3d'));
    for (const label of ['2d too late', '≤ 3d', 'overrun']) expect(svg).toContain(`>${label}</text>`);
  });
});
