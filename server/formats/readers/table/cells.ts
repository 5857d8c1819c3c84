// What a cell of a matrix can hold.
import { isQuantity, isZero } from '../numbers.js';

export const INFINITE = /^\+?(inf(inity)?|∞)$/i;
export const BLANK = /^(|\p{Pd}|−|\.|x|n\/?a|nan|null|none)$/iu;

export function isValue(cell: string): boolean {
  return BLANK.test(cell) || INFINITE.test(cell) || isQuantity(cell) || /^[\d.,]+ ?(%|\/ ?[\d.,]+)$/.test(cell);
}

export function isEmpty(cell = ''): boolean {
  return BLANK.test(cell) || isZero(cell);
}

export function mostly<Item>(items: readonly Item[], test: (item: Item, index: number) => boolean): boolean {
  return 2 * items.filter(test).length > items.length;
}

export function areDistinct(cells: readonly string[]): boolean {
  return new Set(cells).size === cells.length;
}

/** How many cells a row has, without the blank ones at its end. */
export function filledLength(cells: readonly string[]): number {
  return cells.findLastIndex((cell) => cell.trim() !== '') + 1;
}

/** A label that a spreadsheet wrapped over several lines, on one. */
export function labelOf(cell = ''): string {
  return cell.trim().replace(/\s*\n\s*/g, ' ');
}
