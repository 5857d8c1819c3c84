// A table of rates as a digraph whose edges multiply, and back.
import type { Decimal } from '../../graph/decimal.js';
import { ONE } from '../../graph/decimal.js';
import { type Fraction, minus, over, toDigits, UNITY } from '../../graph/fraction.js';
import { productAlong } from '../../graph/graph.js';
import { lazy } from '../../graph/lazy.js';
import type { NamedGraph } from '../../graph/named-graph.js';
import type { RateTable } from '../../graph/rates.js';

const DIGITS = 17;

export function graphOfRates(table: RateTable): NamedGraph {
  const { name, currencies, from, to, rates, fee } = table;
  const factors = {
    numerators: rates.map(({ numerator }) => numerator),
    denominators: rates.map(({ denominator }) => denominator),
    shared: fee ? minus(UNITY, fee) : UNITY,
  };
  const weight = new Float64Array(rates.length).fill(1);
  // No answer needs these, and they take longer than all answers together.
  const decimals = lazy(() => rates.map((rate): Decimal => toDigits(rate, DIGITS)));
  return {
    name,
    vertexNames: currencies,
    get exactWeights() {
      return decimals();
    },
    unit: ONE,
    graph: { directed: true, vertexCount: currencies.length, from, to, weight, factors },
    rates: table,
  };
}

export function tableOf({ rates }: Pick<NamedGraph, 'rates'>): RateTable {
  if (!rates) throw new Error('this graph is no table of rates');
  return rates;
}

/** The rate, before the fee, that one trade of a cycle must have for the cycle to yield exactly 1. */
export function breakEvenRate(named: NamedGraph, cycle: readonly number[], edge: number): Fraction {
  return over(tableOf(named).rates[edge], productAlong(named.graph, cycle));
}
