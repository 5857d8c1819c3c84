// A table of rates as a digraph whose edges multiply, and back.
import { ONE } from '../../graph/decimal.js';
import { minus, toDigits, UNITY } from '../../graph/fraction.js';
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
  const decimals = lazy(() => rates.map((rate) => toDigits(rate, DIGITS)));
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
