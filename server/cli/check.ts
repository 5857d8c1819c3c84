import { type FindingOptions, findingsOf, findingTasks } from '../analysis/findings.js';
import type { GraphModel } from '../analysis/model.js';
import type { SolverFlags } from '../analysis/options.js';
import type { Report } from '../analysis/report.js';
import { answerTasks } from '../analysis/task.js';
import { MOST_RELATED_EDGES, placeInFile, problemsOf } from '../model/problems.js';
import { ask, type AskFlags } from './asks.js';
import { type Diagnostic, diagnosticsOf, hasErrors, Refusal } from './diagnostic.js';
import { EXIT, type ExitStatus, worse } from './exit.js';
import { openFile } from './open-file.js';
import type { ReadFlags } from './read-flags.js';
import { loadReporter, type ReporterName } from './reporters/reporter.js';
import { TerminalSolver } from './solving.js';

export interface CheckFlags extends SolverFlags, ReadFlags, AskFlags {
  readonly quiet?: boolean;
  readonly reporter: ReporterName;
}

interface Checked {
  readonly diagnostics: readonly Diagnostic[];
  readonly status: ExitStatus;
}

export async function check(paths: readonly string[], flags: CheckFlags): Promise<ExitStatus> {
  const [solver, reporter] = [new TerminalSolver(flags), await loadReporter(flags.reporter)];
  let status: ExitStatus = EXIT.fine;
  for (const path of paths) {
    const checked = await checkFile(path, flags, solver).catch((error: unknown): Checked => {
      if (error instanceof Refusal) return { diagnostics: [error.diagnostic], status: error.status };
      throw error;
    });
    for (const diagnostic of checked.diagnostics) reporter.add(diagnostic);
    status = worse(status, checked.status);
  }
  solver.close();
  reporter.end?.();
  return status;
}

async function checkFile(path: string, flags: CheckFlags, solver: TerminalSolver): Promise<Checked> {
  const options = { information: !flags.quiet };
  const opened = await openFile(path, flags, { mayBeWgraph: true });
  const sources = 'file' in opened ? opened.file.graphs : opened.imported;
  const given = sources.flatMap(({ model }) => model ?? []);
  const asked = ask(flags, given, path);

  const reports = new Map<GraphModel | undefined, Report>();
  const answers: Diagnostic[][] = [];
  for (const [index, model] of asked.models.entries()) {
    const added = model.queries.slice(given[index].queries.length);
    const report = await solver.report(model, [...findingTasks(model, options), ...answerTasks([], added)]);
    reports.set(given[index], report);
    answers.push(askedShows(path, report, given[index].queries.length, given.length > 1));
  }

  const found =
    'file' in opened
      ? diagnosticsOf(
          path,
          opened.text,
          problemsOf(opened.file, ({ model }) => reports.get(model), options),
        )
      : opened.imported
          .flatMap(({ model, edgeLines }) => onLines(path, reports.get(model), edgeLines, options))
          .sort((a, b) => a.region.line - b.region.line);
  const diagnostics = [...opened.notes, ...asked.diagnostics, ...found, ...answers.flat()];
  return { diagnostics, status: worse(asked.status, hasErrors(diagnostics) ? EXIT.badInput : EXIT.fine) };
}

/** A file's own `show` is for the editor. One on the command line can only be meant to be printed. */
function askedShows(path: string, report: Report, ownQuestions: number, isOneOfMany: boolean): Diagnostic[] {
  const title = isOneOfMany ? `${report.wording.title()}: ` : '';
  return report
    .queries()
    .slice(ownQuestions)
    .filter(({ query }) => !query.expectation)
    .map((entry) => {
      const message = `${title}${report.wording.query(entry.query)}: ${report.describe(entry)}`;
      return { path, code: 'answer', message, region: { line: 1 } };
    });
}

/** What the answers on a file of another format give cause to say, each on the line of its edge. */
function onLines(path: string, report: Report | undefined, edgeLines: ArrayLike<number>, options: FindingOptions) {
  if (!report) return [];
  const regionOf = (edge?: number) => ({ line: (edge === undefined ? 0 : edgeLines[edge]) || 1 });
  return findingsOf(report, options).map((finding) => {
    const { code, message, edges = [] } = finding;
    const at = placeInFile(finding, 0);
    const related = edges
      .slice(0, MOST_RELATED_EDGES)
      .map((edge) => ({ region: regionOf(edge), message: report.wording.weightedEdge(edge) }));
    return { path, code, message, region: regionOf(at !== 'header' && 'edge' in at ? at.edge : undefined), related };
  });
}
