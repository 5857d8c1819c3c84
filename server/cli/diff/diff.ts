import type { SolverFlags } from '../../analysis/options.js';
import { type Report, reportTasks } from '../../analysis/report.js';
import { extensionOf } from '../../formats/readers/detect-format.js';
import { ask, type AskedFile, type AskFlags } from '../asks.js';
import { formatDiagnostic, severityOf } from '../diagnostic.js';
import { EXIT, type ExitStatus, forEachFile, worse } from '../exit.js';
import { loadGraphs } from '../load-graphs.js';
import type { ReadFlags } from '../read-flags.js';
import { TerminalSolver } from '../solving.js';
import { compareFiles } from './compare.js';
import { asJson, asMarkdown, asText } from './print.js';

export interface DiffFlags extends SolverFlags, ReadFlags, AskFlags {
  readonly json?: boolean;
  readonly markdown?: boolean;
  readonly label?: string;
}

export async function diff(oldPath: string, newPath: string, flags: DiffFlags): Promise<ExitStatus> {
  const paths = [oldPath, newPath];
  if (paths.every((path) => path === '-')) {
    console.error('wgraph: only one of the two files can be standard input');
    return EXIT.badCall;
  }
  const files: AskedFile[] = [];
  const status = await forEachFile(paths, async (path) => {
    // Git passes an empty file for one that is added or deleted, and a pipe has no extension to tell its format.
    const name = [path, ...paths].find((each) => extensionOf(each) !== '');
    const { models, hasErrors } = await loadGraphs(path, flags, { name, mayBeEmpty: true });
    files.push(ask(flags, models, path));
    return hasErrors ? EXIT.badInput : EXIT.fine;
  });
  const fault = status === EXIT.fine ? reportUnfitAsks(files) : status;
  if (fault !== EXIT.fine) return fault;

  const solver = new TerminalSolver(flags);
  const reports: Report[][] = [[], []];
  for (const [side, { models }] of files.entries()) {
    for (const model of models) reports[side].push(await solver.report(model, reportTasks(model)));
  }
  solver.close();
  const differences = compareFiles(reports[0], reports[1]);
  console.log((flags.json ? asJson : flags.markdown ? asMarkdown : asText)(differences, flags.label));
  return differences.some(({ answersDiffer }) => answersDiffer) ? EXIT.badInput : EXIT.fine;
}

/** An ask that only one version can answer, as about a new vertex, is a difference and no mistake. */
function reportUnfitAsks([old, current]: readonly AskedFile[]): ExitStatus {
  const errorsOf = ({ diagnostics }: AskedFile) => diagnostics.filter(({ code }) => severityOf(code) === 'error');
  const unfit = errorsOf(current).filter(({ ask }) => errorsOf(old).some((other) => other.ask?.number === ask?.number));
  for (const diagnostic of unfit) console.error(formatDiagnostic(diagnostic));
  return unfit.length > 0 ? worse(old.status, current.status) : EXIT.fine;
}
