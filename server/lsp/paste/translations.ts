// The ways to read foreign text, by the readers that import files.
import type { SectionKind } from '../../../language/tables.js';
import type { ReadMessage } from '../../formats/readers/messages.js';
import type { Choice, ReadOptions } from '../../formats/readers/options.js';
import type { ForeignText } from './foreign-text.js';

export interface Translation {
  /** Whole sections of the language. */
  readonly text: string;
  /** That of the first section. */
  readonly kind: SectionKind;
  /** The answers that led here, where its first line does not show them. */
  readonly remarks: readonly string[];
  /** Whether it may be taken unasked. */
  readonly isSure: boolean;
}

const MOST_TRANSLATIONS = 6;
const MOST_QUESTIONS = 3;
/** A wrong guess at these would go unseen in the first line, or change every answer. */
const DOUBTS: readonly (keyof ReadOptions)[] = ['as', 'missing', 'transpose'];

/** The likeliest first. The section that the text goes into, if any, is evidence too. */
export async function translationsOf(
  { source, isTable, isList, isPlain }: ForeignText,
  into?: SectionKind,
): Promise<Translation[]> {
  const { importText } = await import('../../formats/import-file.js');
  const found: Translation[] = [];

  async function follow(options: ReadOptions, remarks: readonly string[], isSure: boolean, depth = 0): Promise<void> {
    if (found.length >= MOST_TRANSLATIONS || depth > MOST_QUESTIONS) return;
    const take = (choice: Choice, stillSure = false) => {
      const isSeen = choice.options.as !== undefined || choice.options.directed !== undefined;
      return follow(
        { ...options, ...choice.options },
        isSeen ? remarks : [...remarks, choice.label],
        stillSure,
        depth + 1,
      );
    };
    const result = await importText(source, options);
    if ('error' in result) {
      for (const choice of result.error.question?.choices ?? []) await take(choice);
      return;
    }
    const { text, notes, warnings } = result;
    const kind = /^\w+/.exec(text)?.[0] as SectionKind;
    const doubts = notes.filter((note) => !note.isSure && DOUBTS.some((option) => note.question?.option === option));
    const isClear = isSure && warnings.length === 0 && doubts.every(({ question }) => question?.option === 'transpose');
    const otherDirection = rivalsIn(notes.filter(({ question }) => question?.option === 'directed')).at(0);
    // A list is read as undirected only for want of evidence, and a digraph is some.
    const yields = otherDirection && into === 'digraph' && kind === 'graph';
    if (yields) await take(otherDirection, isClear);
    const isAtOdds = otherDirection !== undefined && into !== undefined && into !== kind;
    if (!found.some((other) => other.text === text)) found.push({ text, kind, remarks, isSure: isClear && !isAtOdds });
    if (otherDirection && !yields) await take(otherDirection);
    for (const choice of depth === 0 ? rivalsIn(doubts) : []) await take(choice);
  }

  await follow({}, [], isPlain);
  if (!isTable) return found;
  // Rows without a header do not say what they are, so the user may.
  const natural = found.splice(0);
  const isSettled = natural.at(0)?.isSure === true && (natural[0].kind === 'plan' || natural[0].kind === 'rates');
  if (isSettled) return natural;
  if (into === 'plan' || into === 'rates') await follow({ as: into }, [], isPlain);
  const hasOwn = found.length > 0;
  found.push(
    ...natural
      .filter(({ text }) => !found.some((own) => own.text === text))
      .map((one) => ({ ...one, isSure: one.isSure && !hasOwn })),
  );
  if (into === undefined && isList)
    for (const as of ['plan', 'rates'] as const)
      if (!found.some(({ kind }) => kind === as)) await follow({ as }, [], false, MOST_QUESTIONS);
  return found;
}

function rivalsIn(notes: readonly ReadMessage[]): Choice[] {
  return notes.flatMap(({ question }) => question?.choices.slice(1) ?? []);
}
