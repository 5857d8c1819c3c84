import type { GraphModel } from '../analysis/model.js';
import { reportTasks } from '../analysis/report.js';
import { drawModel } from '../picture/draw-model.js';
import { TooLargeToDraw } from '../picture/svg.js';
import { extensionOf } from '../formats/readers/detect-format.js';
import { type OutputFormat, outputFormatOf, writeGraphs, type Written } from '../formats/writers/write-graphs.js';
import { labelOf } from './diagnostic.js';
import { EXIT, type ExitStatus, FileError, forEachFile } from './exit.js';
import { loadGraphs } from './load-graphs.js';
import { isSameFile, printFile, writeAtomically } from './output.js';
import type { ReadFlags } from './read-flags.js';
import { TerminalSolver } from './solving.js';

export interface ConvertFlags extends ReadFlags {
  readonly output?: string;
  readonly to?: OutputFormat | 'svg';
}

export function convert(input: string, flags: ConvertFlags): Promise<ExitStatus> {
  return forEachFile([input], async () => {
    const output = flags.output === '-' ? undefined : flags.output;
    const format = flags.to ?? (output === undefined ? 'wgraph' : formatOf(output));
    if (output !== undefined && isSameFile(input, output)) {
      throw new FileError(`wgraph: ${labelOf(output)} is the input; name another file to write`, EXIT.badCall);
    }

    const { models, hasErrors, hasComments } = await loadGraphs(input, flags);
    if (hasErrors || models.length === 0) return EXIT.badInput;
    const graphs = models.map(({ named }) => named);
    const { text, losses } = format === 'svg' ? await draw(models, labelOf(input)) : writeGraphs(graphs, format);
    const notes = [...losses];
    if (models.some(({ queries }) => queries.length > 0)) notes.push('the questions are not converted');
    if (hasComments && format !== 'svg') notes.push('the comments are not converted');

    if (output === undefined) printFile(text);
    else await writeAtomically(output, text);
    for (const note of notes) console.error(`${labelOf(input)}: warning: ${note}`);
    return EXIT.fine;
  });
}

function formatOf(output: string): OutputFormat | 'svg' {
  const format = extensionOf(output) === 'svg' ? 'svg' : outputFormatOf(output);
  if (format) return format;
  const advice = 'end its name in .wgraph, .csv, .tsv, .dot, .graphml, .mmd or .svg, or pass --to';
  throw new FileError(`wgraph: cannot tell the format of ${labelOf(output)}: ${advice}`, EXIT.badCall);
}

async function draw(models: readonly GraphModel[], label: string): Promise<Written> {
  const [model] = models;
  const solver = new TerminalSolver({});
  try {
    const { svg, notes } = await drawModel(model, () => solver.report(model, reportTasks(model)));
    const rest = models.length > 1 ? [`a picture holds one graph, so only the first of ${models.length} is drawn`] : [];
    return { text: svg, losses: [...rest, ...notes] };
  } catch (error) {
    throw error instanceof TooLargeToDraw ? new FileError(`${label}: error: ${error.message}`, EXIT.badInput) : error;
  } finally {
    solver.close();
  }
}
