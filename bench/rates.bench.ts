// A full table of 200 currencies: the report against the parse of the same text, and `best cycle of 5`. In CPU time,
// both on the first run of a fresh process, as the command line has it, and as the best of later runs.
import { DEFAULT_OPTIONS } from '../server/analysis/options.js';
import { reportToJson } from '../server/analysis/report-json.js';
import { Report, reportTasks } from '../server/analysis/report.js';
import { solve } from '../server/analysis/solve.js';
import { formatJson } from '../server/graph/json.js';
import { readWgraph } from '../server/model/read-wgraph.js';
import { fail, formatSeconds, printTable, run } from './support.js';

const CURRENCIES = 200;
const WARM_RUNS = 3;

let state = 1;
const random = () => (state = (state * 48271) % 2147483647) / 2147483647;
const worths = Array.from({ length: CURRENCIES }, () => Number((10 ** (5 * random() - 3)).toPrecision(5)));

const quotient = (from: number, to: number) => `${worths[from]}/${worths[to]}`;
const decimal = (digits: number, skew: () => number) => (from: number, to: number) =>
  ((worths[from] / worths[to]) * skew()).toPrecision(digits);

const TABLES: Record<string, { rate: (from: number, to: number) => string; fee?: string; gains: boolean }> = {
  consistent: { rate: quotient, gains: false },
  'consistent, with a fee': { rate: quotient, fee: '0.1%', gains: false },
  'one exact spread': { rate: (from, to) => `${(worths[from] * 0.99).toPrecision(7)}/${worths[to]}`, gains: false },
  'rounded to 5 digits, with a fee': { rate: decimal(5, () => 1), fee: '0.1%', gains: false },
  'rounded to 5 digits': { rate: decimal(5, () => 1), gains: true },
  'rounded to 17 digits': { rate: decimal(17, () => 1), gains: true },
  'off by up to 1%': { rate: decimal(6, () => 0.99 + 0.02 * random()), gains: true },
  'consistent but for one typo': {
    rate: (from, to) => (from === 77 && to === 5 ? '1e6' : quotient(from, to)),
    gains: true,
  },
};

function cpuTimed<T>(work: () => T): [seconds: number, result: T] {
  const start = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(start);
  return [(user + system) / 1e6, result];
}

function measure(name: string): number[] {
  const { rate, fee, gains } = TABLES[name];
  const lines = worths.flatMap((_, from) =>
    worths.flatMap((_, to) => (from === to ? [] : `  c${from} -> c${to} : ${rate(from, to)}`)),
  );
  const text = `rates {\n${lines.join('\n')}\n${fee ? `  fee : ${fee}\n` : ''}}\n`;
  const runs = Array.from({ length: 1 + WARM_RUNS }, () => {
    const [parse, model] = cpuTimed(() => readWgraph(text).graphs[0].model ?? fail(`${name} has errors`));
    const { graph } = model.named;
    const [report, json] = cpuTimed(() => {
      const results = solve(graph, reportTasks(model), DEFAULT_OPTIONS);
      return formatJson(reportToJson(new Report(model, results, { time: '', memory: '' })));
    });
    if ((JSON.parse(json).gainingCycle.weight !== null) !== gains) fail(`The verdict on "${name}" is wrong.`);
    return { parse, report, graph };
  });
  const question = { kind: 'bestCycleOfSize', size: 5 } as const;
  const [five, results] = cpuTimed(() => solve(runs[0].graph, [{ kind: 'answer', question }], DEFAULT_OPTIONS));
  if (!results.answer(question)?.weight) fail(`"${name}" has no best cycle of 5.`);
  const best = (key: 'parse' | 'report') => Math.min(...runs.slice(1).map((times) => times[key]));
  return [runs[0].parse, runs[0].report, best('parse'), best('report'), five];
}

const only = process.argv.find((argument) => argument in TABLES);
if (only) console.log(JSON.stringify(measure(only)));
else {
  const rows = Object.keys(TABLES).map((name) => {
    const [parse, report, warmParse, warmReport, five] = JSON.parse(run(process.execPath, [process.argv[1], name]));
    const ratios = [report / parse, warmReport / warmParse].map((ratio) => ratio.toFixed(2));
    return [name, formatSeconds(parse), formatSeconds(report), ...ratios, formatSeconds(five)];
  });
  printTable(['table', 'parse', 'report', 'report ÷ parse', 'the same, warm', 'best cycle of 5'], rows);
}
