import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import manifest from '../../package.json' with { type: 'json' };
import { DEFAULT_OPTIONS, ENGINE_CHOICES } from '../analysis/options.js';
import { visible } from '../graph/text.js';
import { OUTPUT_FORMATS } from '../formats/writers/write-graphs.js';
import type { AnalyzeFlags } from './analyze.js';
import type { CheckFlags } from './check.js';
import type { ConvertFlags } from './convert.js';
import type { DiffFlags } from './diff/diff.js';
import { EXIT, type ExitStatus } from './exit.js';
import type { ExplainFlags } from './explain.js';
import type { FormatFlags } from './format.js';
import { withReadFlags } from './read-flags.js';
import { REPORTER_NAMES } from './reporters/reporter.js';

const ANY_FORMAT = '.wgraph, CSV, .xlsx, edge list, matrix, DOT, Mermaid, JSON, GraphML, GEXF, GML and others';

/** Each command loads its code only when it is called. The language server lies a layer above, so it is passed in. */
export async function runProgram(args: readonly string[], serveLanguage: () => Promise<void>): Promise<ExitStatus> {
  let status: ExitStatus = EXIT.fine;
  const program = new Command('wgraph')
    .description('Answers questions about weighted graphs, plans and exchange rates.')
    .version(manifest.version)
    .showHelpAfterError('(add --help for the usage)')
    .addHelpText(
      'after',
      '\nExit status: 0 fine, 1 errors in the input, a failed check or a changed answer, 2 a wrong call or an unreadable file.',
    )
    .exitOverride();

  const analyze = program
    .command('analyze')
    .description('print a report on each graph')
    .argument('<file...>', `${ANY_FORMAT}; - is standard input`)
    .option('--json', 'print JSON, with every witness in full')
    .option('--detail', 'add the values of every vertex and edge');
  withReadFlags(withSolverFlags(analyze)).action(async (files: string[], flags: AnalyzeFlags) => {
    status = await (await import('./analyze.js')).analyze(files, flags);
  });

  const check = program
    .command('check')
    .description("print the editor's problems, and fail if any is an error")
    .argument('<file...>', `${ANY_FORMAT}; - is standard input`)
    .option('-q, --quiet', 'leave out the shortest cycle and the diameter')
    .addOption(
      new Option('--reporter <name>', "lines, GitHub's workflow commands, or SARIF 2.1.0")
        .choices(REPORTER_NAMES)
        .default('text'),
    );
  withReadFlags(withSolverFlags(check)).action(async (files: string[], flags: CheckFlags) => {
    status = await (await import('./check.js')).check(files, flags);
  });

  const diff = program
    .command('diff')
    .description('print the edges and answers that differ, and fail if an answer does')
    .argument('<old>', `${ANY_FORMAT}; - is standard input`)
    .argument('<new>', 'the same; the two may be in different formats')
    .addOption(new Option('--json', 'print JSON, with every difference and witness').conflicts('markdown'))
    .option('--markdown', 'print tables for a pull request')
    .option('--label <text>', 'what to call the file in the headings');
  withReadFlags(withSolverFlags(diff)).action(async (old: string, current: string, flags: DiffFlags) => {
    status = await (await import('./diff/diff.js')).diff(old, current, flags);
  });

  const explain = program
    .command('explain')
    .description('print Markdown that says why each answer is right')
    .argument('<file...>', `${ANY_FORMAT}; - is standard input`);
  withReadFlags(withSolverFlags(explain)).action(async (files: string[], flags: ExplainFlags) => {
    status = await (await import('./explain.js')).explain(files, flags);
  });

  program
    .command('format')
    .description('format files in place')
    .argument('<file...>', '.wgraph files; - is standard input, and goes to standard output')
    .option('--check', 'change nothing, but list the files that are not formatted and fail')
    .action(async (files: string[], flags: FormatFlags) => {
      status = await (await import('./format.js')).format(files, flags);
    });

  const convert = program
    .command('convert')
    .description('write a graph in another format, or draw it')
    .argument('<file>', `${ANY_FORMAT}; - is standard input`)
    .option('-o, --output <file>', 'the file to write, whose extension names the format (default: standard output)')
    .addOption(
      new Option('--to <format>', 'the format to write (default: wgraph)').choices([...OUTPUT_FORMATS, 'svg']),
    );
  withReadFlags(convert).action(async (file: string, flags: ConvertFlags) => {
    status = await (await import('./convert.js')).convert(file, flags);
  });

  program
    .command('lsp')
    .description('run the language server, for any editor')
    .option('--stdio', 'speak over standard input and output (the default)')
    .addOption(new Option('--clientProcessId <pid>').hideHelp())
    .action(serveLanguage);

  try {
    await program.parseAsync(args, { from: 'user' });
    return status;
  } catch (error) {
    if (error instanceof CommanderError) return error.exitCode === 0 ? EXIT.fine : EXIT.badCall;
    console.error(`wgraph: internal error: ${visible(error instanceof Error ? error.message : String(error))}`);
    return EXIT.badCall;
  }
}

function withSolverFlags(command: Command): Command {
  const { engine, seed, limits } = DEFAULT_OPTIONS;
  return command
    .option('--ask <statement>', "a show or expect to put after the file's own; any number of times", collect)
    .addOption(new Option('--engine <name>', 'the solvers to use').choices(ENGINE_CHOICES).default(engine))
    .option('--seed <n>', 'seed of the random choices; it never changes a weight', parseSeed, seed)
    .option('--time-limit <seconds>', 'time for each question', parsePositive, limits.seconds)
    .option('--memory-limit <megabytes>', "memory for a solver's tables", parsePositive, limits.megabytes);
}

function collect(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, text];
}

function parseSeed(text: string): number {
  if (/^-?\d+$/.test(text) && Number.isSafeInteger(Number(text))) return Number(text);
  throw new InvalidArgumentError('Expected a whole number of at most 15 digits.');
}

function parsePositive(text: string): number {
  if (Number(text) > 0) return Number(text);
  throw new InvalidArgumentError('Expected a number above 0.');
}
