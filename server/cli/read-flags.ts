import { type Command, Option } from 'commander';
import { INPUT_FORMATS, MEANINGS, type OpenQuestion, type ReadOptions } from '../formats/readers/options.js';

export interface ReadFlags extends ReadOptions {
  readonly undirected?: boolean;
}

export function withReadFlags(command: Command): Command {
  return command
    .optionsGroup('What a file of another format leaves open:')
    .addOption(new Option('--as <meaning>', 'what a table means').choices(MEANINGS))
    .addOption(new Option('--directed', 'read the edges as arcs').conflicts('undirected'))
    .option('--undirected', 'read the edges as undirected')
    .option('--weight <column>', 'column or attribute of the weights, by name or number; "none" for 1')
    .option('--default-weight <number>', 'weight of an edge that has none')
    .option('--missing <value>', 'a value that means "no edge", such as -1 or 9999; may be repeated', collect)
    .option('--source <column>', "column of an edge's start")
    .option('--target <column>', "column of an edge's end")
    .option('--names <attribute>', 'node attribute that names the vertices, or "id"')
    .addOption(new Option('--decimal <mark>', 'the decimal mark').choices(['point', 'comma']))
    .option('--header', "a table's first row is a header")
    .option('--no-header', "a table's first row is data")
    .option('--zero-edges', 'a 0 in a matrix is an edge')
    .option('--no-zero-edges', 'a 0 in a matrix is no edge')
    .option('--transpose', 'a matrix leads from its columns to its rows')
    .option('--no-totals', 'a last row or column called "Total" is a vertex')
    .option('--no-dir', `DOT's "dir" changes no direction`)
    .option('--sheet <name>', "a workbook's sheet, by name or number")
    .option('--stored-numbers', "a workbook's numbers keep the digits that their format hides")
    .addOption(new Option('--format <name>', 'the format of the input').choices(INPUT_FORMATS))
    .option('--encoding <label>', 'code page of a file without a byte-order mark');
}

function collect(value: string, earlier: readonly string[] = []): string[] {
  return [...earlier, value];
}

export function readOptionsOf({ undirected, totals, dir, ...flags }: ReadFlags): ReadOptions {
  // Commander makes a lone --no-x true by default, which would pass for an answer.
  const options = { ...flags, totals: totals && undefined, dir: dir && undefined };
  return undirected ? { ...options, directed: false } : options;
}

/** Names the flags that answer an open question. After a note, those are the choices other than the one taken. */
export function flagAdvice({ option, choices }: OpenQuestion, isNote: boolean, hasLine: boolean): string {
  const flags = choices.slice(isNote ? 1 : 0).map(({ label, options, completion }) => {
    const flag = Object.entries({ ...options, ...completion })
      .map(flagFor)
      .join(' ');
    return /^--(weight|source|target) \d+$/.test(flag) ? `${flag} (${label})` : flag;
  });
  if (flags.length === 0) return '';
  const shown = flags.slice(0, MOST_CHOICES);
  const list = shown.length === 1 ? shown[0] : `${shown.slice(0, -1).join(', ')} or ${shown.at(-1)}`;
  if (isNote) return `; to change that, pass ${list}`;
  return option === 'weight' && hasLine ? `; correct that line, or pass ${list}` : `; pass ${list}`;
}

const MOST_CHOICES = 6;

function flagFor([option, value]: [string, unknown]): string {
  if (option === 'directed') return value ? '--directed' : '--undirected';
  const name = option.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (typeof value === 'boolean') return value ? `--${name}` : `--no-${name}`;
  // With an equals sign, a negative value does not look like a flag.
  if (Array.isArray(value)) return value.map((each: string) => `--${name}=${forShell(each)}`).join(' ');
  return `--${name} ${forShell(String(value))}`;
}

/** A column's name is the file's text, and may be pasted into a shell. */
function forShell(text: string): string {
  return /^[\p{L}\p{N}_.+-]+$/u.test(text) ? text : `'${text.replaceAll("'", "'\\''")}'`;
}
