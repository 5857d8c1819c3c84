// A column of weights as text, to exact numbers.
import type { Decimal } from '../../graph/decimal.js';
import { Measure } from '../../model/units.js';
import { fail, quoted, type Reading } from './messages.js';
import { orMissing } from './missing.js';
import { isNumber, looksNumeric, type Mark, parseEither, parseWith, splitUnit } from './numbers.js';
import { type OpenQuestion, openQuestion } from './options.js';

/** `1,234` and `1.234` are a different number under each mark. */
const AMBIGUOUS = /^\D*[1-9]\d{0,2}[.,]\d{3}\s*$/;

export interface WeightColumn {
  readonly texts: readonly string[];
  readonly lines: readonly number[];
  /** Offered with a weight that cannot be read, since the wrong column may have been taken. */
  readonly alternatives?: OpenQuestion;
  /** Spreadsheets put semicolons between cells where the comma is the decimal mark. */
  readonly betweenSemicolons?: boolean;
  /** Of the numbers that are written without one. */
  readonly unit?: string;
  /** What a message calls such a number, if not a weight. */
  readonly noun?: string;
}

export interface Quantities {
  readonly values: Decimal[];
  /** The unit that they are all in, if they have one. */
  readonly measure?: string;
}

/** Numbers with or without units, which convert as they do in the language. */
export function parseQuantities(column: WeightColumn, reading: Reading): Quantities {
  const { texts, lines } = column;
  const hasUnit = (text: string) =>
    /[^\d.,-]/.test(text) && /\p{L}$|\p{Sc}/u.test(text) && splitUnit(text)?.[1] !== undefined;
  if (column.unit === undefined && !texts.some(hasUnit)) return { values: parseWeights(column, reading) };

  const parts = texts.map((text) => splitUnit(text) ?? [text]);
  const numbers = parseWeights({ ...column, texts: parts.map(([number]) => number) }, reading);
  const quantities = parts.map(([amount, unit = column.unit]) => ({ amount, unit }));
  const measure = new Measure(quantities.map((quantity) => [quantity, 1]));
  const values = quantities.map((quantity, index) => {
    const misfit = measure.misfit(quantity);
    if (misfit)
      fail(
        `the ${column.noun ?? 'weight'} ${quoted(texts[index])} does not fit: ${misfit.message}; write them all in one unit`,
        lines[index],
        column.alternatives,
      );
    return measure.convert(quantity, numbers[index]).value;
  });
  // A currency sign is no unit of the language.
  return { values, measure: /^\p{L}+$/u.test(measure.name ?? '') ? measure.name : undefined };
}

/** Equal texts share one value, which saves time and memory. With more different ones than this, looking costs more. */
const MOST_REMEMBERED = 1 << 12;

export function parseWeights(column: WeightColumn, reading: Reading): Decimal[] {
  const { decimal } = reading.options;
  let inferred: Mark | undefined;
  const remembered = new Map<string, Decimal>();
  return column.texts.map((text, index) => {
    const remembers = remembered.size < MOST_REMEMBERED;
    let value = remembers ? remembered.get(text) : undefined;
    if (value) return value;
    const mark = decimal ?? (AMBIGUOUS.test(text) ? (inferred ??= inferMark(column, reading)) : undefined);
    value = mark ? parseWith(mark, text) : parseEither(text);
    if (!value) {
      const expected = decimal && isNumber(text) ? `a number with a decimal ${decimal}` : 'a number';
      const couldBeMissing = !column.noun && !looksNumeric(text) && column.texts.some(looksNumeric);
      const question = couldBeMissing ? orMissing(text, reading.options, column.alternatives) : column.alternatives;
      fail(`the ${column.noun ?? 'weight'} ${quoted(text)} is not ${expected}`, column.lines[index], question);
    }
    if (remembers) remembered.set(text, value);
    return value;
  });
}

/** Settles the ambiguous numbers by the other numbers of their column. */
function inferMark({ texts, lines, betweenSemicolons }: WeightColumn, { notes }: Reading): Mark {
  const hasComma = texts.some((text) => text.includes(','));
  if (!hasComma && !betweenSemicolons) return 'point';
  const isProven = (mark: Mark, other: Mark) =>
    texts.some((text) => /[.,]/.test(text) && !parseWith(other, text) && parseWith(mark, text));
  const [point, comma] = [isProven('point', 'comma'), isProven('comma', 'point')];
  const firstAmbiguous = (sign: string) => texts.findIndex((text) => text.includes(sign) && AMBIGUOUS.test(text));
  const [withPoint, withComma] = [firstAmbiguous('.'), firstAmbiguous(',')];

  if (point !== comma) {
    const [mark, grouped] = point ? (['point', withComma] as const) : (['comma', withPoint] as const);
    if (grouped < 0) return mark;
    if (point || betweenSemicolons) {
      const [text, line] = [texts[grouped], lines[grouped]];
      const message = `read ${quoted(text)} as thousands, since other weights have a decimal ${mark}`;
      notes.push({ message, line, question: markQuestion(text, mark) });
      return mark;
    }
  }
  const index = withComma >= 0 ? withComma : withPoint;
  const [text, line] = [texts[index], lines[index]];
  const question = markQuestion(text, 'point');
  if (hasComma) {
    const sign = withComma >= 0 ? 'comma' : 'point';
    fail(`${quoted(text)} is ambiguous: its ${sign} may be a decimal mark or a thousands separator`, line, question);
  }
  notes.push({ message: `read the point in ${quoted(text)} as a decimal mark, not as thousands`, line, question });
  return 'point';
}

function markQuestion(example: string, first: Mark): OpenQuestion {
  const digits = /\d+[.,]\d+/.exec(example)?.[0] ?? example;
  const choice = (mark: Mark) => {
    const value = digits.replace(mark === 'point' ? ',' : '.', '').replace(',', '.');
    return [mark, `Decimal ${mark}: ${digits} is ${value}`] as const;
  };
  return openQuestion('decimal', 'Which is the decimal mark?', [
    choice(first),
    choice(first === 'point' ? 'comma' : 'point'),
  ]);
}
