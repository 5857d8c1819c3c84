import { expect, test } from 'vitest';
import { verdictOn } from '../../server/analysis/expectation.js';
import { WEIGHT } from '../../server/questions/quantity.js';
import { parseDecimal } from '../../server/graph/decimal.js';

const OPERATORS = ['<', '<=', '==', '>=', '>'] as const;
const verdicts = (answer, number) =>
  OPERATORS.map((operator) =>
    verdictOn({ operator, value: parseDecimal(number) }, answer, WEIGHT, { unit: parseDecimal('0.1') }),
  );
const holding = (answer, number) => OPERATORS.filter((_, index) => verdicts(answer, number)[index] === true);

test('bounds decide only what all within them agree on', () => {
  const [answer, open] = [{ weight: 5n, rounded: { low: 3n, high: 5n } }, 'undecided'];
  expect(verdicts(answer, '0.6')).toEqual([true, true, false, false, false]);
  expect(verdicts(answer, '0.5')).toEqual([open, true, open, open, false]);
  expect(verdicts(answer, '0.4')).toEqual([open, open, open, open, open]);
  expect(verdicts(answer, '0.3')).toEqual([false, open, open, true, open]);
});

test('weights compare exactly', () => {
  expect(holding({ weight: 3 }, '0.3')).toEqual(['<=', '==', '>=']);
  expect(holding({ weight: 3 }, '0.30000000000000000001')).toEqual(['<', '<=']);
  expect(holding({ weight: 3 }, '-1')).toEqual(['>=', '>']);
});

test.each([
  ['none', ['>=', '>']],
  ['unreachable', ['>=', '>']],
  ['negative-cycle', []],
  ['directed', []],
  ['limit', []],
  ['undecided', []],
  ['positive-cycle', []],
])('with the reason %s, these hold: %j', (reason, operators) => {
  expect(holding({ weight: null, reason }, '1e300')).toEqual(operators);
});
