// The report on a plan of 100,000 tasks, against the parse of its text. Each run is a fresh process, as at the command line.
import { readFileSync } from 'node:fs';
import { check, parseBlocks } from '../language/parse.js';
import { ProblemList } from '../language/problem.js';
import { DEFAULT_OPTIONS } from '../server/analysis/options.js';
import { reportToJson } from '../server/analysis/report-json.js';
import { enginesOf, Report, reportTasks } from '../server/analysis/report.js';
import { solve } from '../server/analysis/solve.js';
import { Random } from '../server/graph/random.js';
import { lower } from '../server/model/lower.js';
import * as bench from './support.js';

const TASKS = 100_000;
/** A task waits for up to three of this many before it. */
const REACH = 200;
const RUNS = 3;

interface Measured {
  readonly parse: number;
  readonly report: number;
  readonly finish: string;
  readonly engine: string;
}

/** The report is all that follows the parse: lowering, solving, checking the witnesses, and the JSON's values. */
function measure(path: string): Measured {
  const text = readFileSync(path, 'utf8');
  const problems = new ProblemList();
  const parse = bench.timed(() => check(parseBlocks(text), problems).graphs[0].scope);
  const { seconds, result } = bench.timed(() => {
    const model = { ...(lower(parse.result, problems) ?? bench.fail('The plan has errors.')).model, queries: [] };
    const results = solve(model.named.graph, reportTasks(model), DEFAULT_OPTIONS);
    const report = new Report(model, results, { time: '', memory: '' });
    reportToJson(report);
    return report;
  });
  const finish = ['finish', 'easedFinish'] as const;
  return {
    parse: parse.seconds,
    report: seconds,
    finish: String(finish.map((kind) => result.entry(kind).answer?.weight).find((weight) => weight)),
    engine: enginesOf(result.entries()).join(', '),
  };
}

/** The statements of a plan, and each task's earliest end by a forward pass, which the answers are held to. */
function project() {
  const random = new Random(1);
  const [lines, ends, windows]: [string[], number[], string[]] = [[], [], []];
  for (let task = 0; task < TASKS; task++) {
    const duration = 1 + random.below(20);
    lines.push(`t${task} : ${duration}d`);
    const before = Array.from(
      { length: task && 1 + random.below(3) },
      () => task - 1 - random.below(Math.min(task, REACH)),
    );
    const lags = before.map(() => (random.below(5) === 0 ? 1 + random.below(5) : 0));
    before.forEach((other, at) => lines.push(`t${other} -> t${task}${lags[at] ? ` : ${lags[at]}d` : ''}`));
    const start = Math.max(0, ...before.map((other, at) => ends[other] + lags[at]));
    ends.push(start + duration);
    if (task % 10 === 1) windows.push(`t${before[0]} -> t${task} : ..${start - ends[before[0]] + random.below(3)}d`);
  }
  const finish = ends.reduce((a, b) => Math.max(a, b));
  const promise = (days: number) => [`t${ends.indexOf(finish)} -> launch`, `start of t0 -> launch : ..${days}d`];
  return { lines, windows, finish, promise };
}

function compare(): void {
  const { lines, windows, finish, promise } = project();
  const plans = {
    'links and lags': lines,
    'with 10,000 windows and a deadline': [...lines, ...windows, ...promise(finish)],
    'the same, 3d too late': [...lines, ...windows, ...promise(finish - 3)],
  };
  const rows = Object.entries(plans).map(([name, statements], at) => {
    const path = bench.writeInput(`plan-${at}.wgraph`, `plan {\n${statements.join('\n')}\n}\n`);
    const runs = Array.from(
      { length: RUNS },
      () => JSON.parse(bench.run(process.execPath, [process.argv[1], path])) as Measured,
    );
    bench.requireAgreement(`the finish of the plan "${name}"`, runs[0].finish, finish);
    const [parse, report] = (['parse', 'report'] as const).map((part) => Math.min(...runs.map((run) => run[part])));
    return [name, runs[0].engine, bench.formatSeconds(parse), bench.formatSeconds(report), (report / parse).toFixed(1)];
  });
  bench.printTable([`${TASKS} tasks`, 'engine', 'parse', 'report', 'report ÷ parse'], rows);
}

if (process.argv.length > 2) console.log(JSON.stringify(measure(process.argv[2])));
else compare();
