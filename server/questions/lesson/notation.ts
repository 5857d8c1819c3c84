import { ONE, type SymbolicMatrix } from '../../engines/algebraic/symbolic-matrix.js';
import type { Polynomial, WorkedExample } from '../../engines/algebraic/worked-example.js';
import { type Block, paragraph, table, type Token } from '../../graph/argument.js';
import { counted } from '../../graph/text.js';
import { indexes } from '../arguments/labels.js';

function inScript(number: number, digits: string, minus: string): string {
  return String(number).replace(/./g, (character) => (character === '-' ? minus : digits[Number(character)]));
}

/** Edges count from 1 on a page. */
export function variableOf(edge: number): string {
  return `x${inScript(edge + 1, '₀₁₂₃₄₅₆₇₈₉', '')}`;
}

export function powerOfY(power: number): string {
  return `y${inScript(power, '⁰¹²³⁴⁵⁶⁷⁸⁹', '⁻')}`;
}

/** `Infinity` for zero. */
export function lowestPower(polynomial: Polynomial): number {
  const [power = Infinity] = polynomial.keys();
  return power;
}

export function lowestTerm(polynomial: Polynomial): string {
  const power = lowestPower(polynomial);
  return power === Infinity ? '0' : `${polynomial.get(power)} · ${powerOfY(power)}`;
}

export function asWeight(power: number, otherwise: string): Token {
  return power === Infinity ? otherwise : { weight: power };
}

export function vertexTable(size: number, corner: string, cell: (row: number, column: number) => Token): Block {
  const all = indexes(size);
  return table([corner, ...all.map((vertex) => ({ vertex }))], all, (row) => [
    { vertex: row },
    ...all.map((column) => cell(row, column)),
  ]);
}

export function matrixTable(matrix: SymbolicMatrix, nameOf: (variable: number) => string): Block {
  return vertexTable(matrix.size, '', (row, column) => {
    const terms = indexes(matrix.row.length).filter(
      (term) => matrix.row[term] === row && matrix.column[term] === column,
    );
    const texts = terms.map((term, place) => {
      const sign = matrix.sign[term] < 0 ? '−' : place > 0 ? '+' : '';
      return (
        sign + (matrix.variable[term] === ONE ? '1' : nameOf(matrix.variable[term]) + powerOfY(matrix.exponent[term]))
      );
    });
    return texts.join(' ') || '·';
  });
}

export function costOf({ operations }: WorkedExample, entries: number): Block {
  const { determinant, gradient } = operations;
  return paragraph`Elimination took ${counted(determinant, 'operation')} for the determinant. The sweep back through the same steps took ${counted(gradient, 'more', 'more')}, ${(gradient / determinant).toFixed(1)} times as many, for the derivatives by all ${entries} entries. That is Baur and Strassen's theorem (Theorem 2); a determinant for each would take about ${entries} times as many.`;
}
