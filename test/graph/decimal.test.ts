import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseDecimal } from '../../server/graph/decimal.js';

test('short numbers are read as long ones are', () => {
  const text = fc.string({ unit: fc.constantFrom(...'0000015991.-'), maxLength: 17, size: 'max' });
  // A sign of another spelling leaves the quick way.
  const theLongWay = (text: string) => parseDecimal(text.startsWith('-') ? `−${text.slice(1)}` : `+${text}`);
  fc.assert(
    fc.property(text, (text) => void expect(parseDecimal(text)).toEqual(theLongWay(text))),
    { numRuns: 3000 },
  );
});
