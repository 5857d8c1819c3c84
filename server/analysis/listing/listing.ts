// An answer in full, as a table. Its cells are data, since a reader and a spreadsheet want them spelled differently.
import type { Decimal } from '../../graph/decimal.js';

/** A plain string is the product's own word, and never the user's text. */
export type Cell = string | { readonly vertex: number } | { readonly number: Decimal };

export interface Column {
  readonly heading: string;
  /** Whether its numbers are in the graph's unit. */
  readonly hasUnit?: boolean;
}

export interface Listing {
  readonly columns: readonly Column[];
  readonly rows: readonly (readonly Cell[])[];
}

export const plainColumns = (...headings: string[]): Column[] => headings.map((heading) => ({ heading }));
export const amountColumns = (...headings: string[]): Column[] =>
  headings.map((heading) => ({ heading, hasUnit: true }));

/** Several listings with the same columns as one, told apart by a number in front. */
export function numbered(heading: string, listings: readonly Listing[]): Listing {
  if (listings.length === 1) return listings[0];
  return {
    columns: [{ heading }, ...listings[0].columns],
    rows: listings.flatMap(({ rows }, index) => rows.map((row) => [String(index + 1), ...row])),
  };
}
