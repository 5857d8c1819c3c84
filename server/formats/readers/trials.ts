// A message offers only choices that work: each is tried on the file, which also shows what it would read.
import { formatDecimal } from '../../graph/decimal.js';
import type { ReadMessage } from './messages.js';
import { type Choice, NO_WEIGHT, type ReadOptions } from './options.js';
import { previewOf } from './preview.js';
import { isZip, readOnce, type ReadResult } from './read-once.js';

export interface FileToRead {
  readonly bytes: Uint8Array;
  readonly fileName?: string;
  readonly options: ReadOptions;
}

/** Of a longer file only the start is tried, if that alone gives the same messages. */
const WHOLE_FILE_BYTES = 1 << 16;
const SAMPLE_BYTES = 1 << 14;
/** For all trials of one file together. The choices beyond are offered untried. */
const MOST_TRIALS = 120;
const MOST_TRIED_BYTES = 1 << 20;
/** A workbook grows about so much as it is unpacked. */
const UNPACKING = 8;
/** How many further questions a choice may lead to. */
const MOST_STEPS = 3;

export async function withTriedChoices(result: ReadResult, file: FileToRead): Promise<ReadResult> {
  const bytes = await bytesToTry(result, file);
  if (!bytes) return result;
  const trials = new Trials({ ...file, bytes }, bytes === file.bytes ? result : undefined);
  if (result.kind === 'error') return { kind: 'error', error: await trials.ofError(result.error) };
  const notes = [];
  for (const note of result.notes) notes.push(await trials.ofNote(note, previewOf(result)));
  return { ...result, notes };
}

async function bytesToTry(
  result: ReadResult,
  { bytes, fileName, options }: FileToRead,
): Promise<Uint8Array | undefined> {
  if (bytes.length <= WHOLE_FILE_BYTES) return bytes;
  const sample = bytes.subarray(0, bytes.lastIndexOf('\n'.charCodeAt(0), SAMPLE_BYTES) + 1);
  const ofSample = await readOnce(sample, fileName, options);
  const gist = (each: ReadResult) => (each.kind === 'error' ? each.error.message : each.kind);
  return gist(ofSample) === gist(result) ? sample : undefined;
}

type Outcome = { readonly choice: Choice; readonly changesNothing?: boolean } | { readonly error: ReadMessage };

class Trials {
  private left: number;

  /** `taken` is known only where the whole file is tried. */
  constructor(
    private readonly file: FileToRead,
    private readonly taken: ReadResult | undefined,
  ) {
    const cost = file.bytes.length * (isZip(file.bytes) ? UNPACKING : 1);
    this.left = Math.min(MOST_TRIALS, Math.floor(MOST_TRIED_BYTES / cost));
  }

  /** A note's first choice is the reading that was taken. */
  async ofNote({ question, ...note }: ReadMessage, preview: string | undefined): Promise<ReadMessage> {
    if (!question) return note;
    const [taken, ...others] = question.choices;
    const working = workingOf(await this.outcomesOf(others));
    return working.length === 0
      ? note
      : { ...note, question: { ...question, choices: [{ ...taken, preview }, ...working] } };
  }

  async ofError({ question, ...error }: ReadMessage): Promise<ReadMessage> {
    if (!question) return error;
    const outcomes = await this.outcomesOf(question.choices);
    const choices = workingOf(outcomes);
    if (choices.length > 0) return { ...error, question: { ...question, choices } };
    // Where every answer runs into one and the same fault, that fault is the news.
    const faults = outcomes.flatMap((outcome) => ('error' in outcome ? outcome.error : []));
    const isOneFault = faults.length > 1 && faults.every(({ message }) => message === faults[0].message);
    return isOneFault ? { message: faults[0].message, line: faults[0].line } : error;
  }

  private async outcomesOf(choices: readonly Choice[]): Promise<Outcome[]> {
    const outcomes = [];
    for (const choice of choices) outcomes.push(await this.follow(choice, MOST_STEPS));
    return outcomes;
  }

  /** Answers the questions that a choice leads to, until the file is read. */
  private async follow(choice: Choice, steps: number): Promise<Outcome> {
    if (this.left-- <= 0) return { choice };
    const { bytes, fileName, options } = this.file;
    const answers = { ...choice.options, ...choice.completion };
    const result = await readOnce(bytes, fileName, { ...options, ...answers });
    if (result.kind !== 'error')
      return { choice: { ...choice, preview: previewOf(result) }, changesNothing: areSameGraphs(result, this.taken) };
    for (const next of (steps > 0 && result.error.question?.choices) || []) {
      if (!completes(answers, next.options)) continue;
      const outcome = await this.follow(
        { ...choice, completion: { ...choice.completion, ...next.options } },
        steps - 1,
      );
      if ('choice' in outcome) return outcome;
    }
    return result;
  }
}

/** With enough options any table passes for anything. Only those complete a choice that settle a detail of it. */
function completes(answers: ReadOptions, next: ReadOptions): boolean {
  // A few stand-ins may follow one that the user chose, but a meaning brings at most one.
  if (next.missing)
    return answers.as ? answers.as !== 'graph' && !answers.missing : (answers.missing ?? answers.sheet) !== undefined;
  const isDetail = (option: string) =>
    ['weight', 'decimal', 'directed'].includes(option) || (answers.sheet !== undefined && option !== 'sheet');
  return next.weight !== NO_WEIGHT && Object.keys(next).every((option) => isDetail(option) && !(option in answers));
}

function workingOf(outcomes: readonly Outcome[]): Choice[] {
  return outcomes.flatMap((outcome) => ('choice' in outcome && !outcome.changesNothing ? outcome.choice : []));
}

function areSameGraphs(one: ReadResult, other: ReadResult | undefined): boolean {
  if (one.kind !== 'graphs' || other?.kind !== 'graphs' || previewOf(one) !== previewOf(other)) return false;
  const [first, second] = [one, other].map(({ graphs }) =>
    JSON.stringify(
      graphs.map(({ named: { vertexNames, graph, exactWeights, measure } }) => [
        [vertexNames, graph.directed, measure],
        [graph.from.join(), graph.to.join(), exactWeights.map(formatDecimal)],
      ]),
    ),
  );
  return first === second;
}
