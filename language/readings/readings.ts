import { readArrows } from './arrows.js';
import { LooseText } from './loose-text.js';
import { readQuestion } from './questions.js';
import { everyWay, likeliest, type Surroundings } from './reading.js';
import { readSentence } from './sentences.js';

/** Bounds the time that the patterns take. */
const LONGEST_STATEMENT = 240;

export interface Readings {
  /** The likeliest first. */
  readonly texts: readonly string[];
  /** What such statements are called. */
  readonly habit: string;
}

/** What a statement in another notation, or in plain words, stands for. */
export function readingsOf(written: string, surroundings: Surroundings): Readings {
  const none = { texts: [], habit: '' };
  if (written.length > LONGEST_STATEMENT || !LooseText.canRead(written)) return none;
  const loose = new LooseText(written);
  // Cypher's verb, and the comma between its patterns.
  const text = loose.text.replace(/^(?:CREATE|MERGE)\s+(?=\()|,$/gi, '');
  const by = (read: typeof readArrows) => () =>
    /^(?:show|expect)\s+[\p{L}]/u.test(text)
      ? []
      : everyWay((either) => read(text, { ...surroundings, loose, either }));
  const readers = [
    ['questions in other words', () => readQuestion(loose, surroundings)],
    ['statements in other words', by(readSentence)],
    ['edges in other notations', by(readArrows)],
  ] as const;
  for (const [habit, read] of readers) {
    const texts = likeliest(read(), surroundings).map((reading) => reading.text);
    if (texts.length > 0) return { texts: [...new Set(texts)], habit };
  }
  return none;
}
