import type { Edit } from '../../../language/edit.js';
import { ceilAtPlaces, type Decimal, decimalOf, formatDecimal } from '../../graph/decimal.js';
import { LARGEST_WEIGHT } from '../../graph/weights.js';
import { withUnit } from '../../model/units.js';

export interface Fix {
  readonly title: string;
  readonly edits: readonly Edit[];
  /** Whether it is safe to apply without a look at the others. */
  readonly isPreferred?: boolean;
  /** Whether the user will want the new answers at once. */
  readonly reanalyzes?: boolean;
}

export function sumOf(values: readonly Decimal[]): Decimal {
  const exponent = values.reduce((least, value) => Math.min(least, value.exponent), 0);
  return decimalOf(
    values.reduce((sum, value) => sum + ceilAtPlaces(value, -exponent), 0n),
    exponent,
  );
}

/** With its unit. Nothing where a file could not hold it. */
export function writeWeight(weight: Decimal, measure: string | undefined): string | undefined {
  const written = formatDecimal(weight);
  return Math.abs(Number(written)) <= LARGEST_WEIGHT ? withUnit(written, measure) : undefined;
}
