import fc from 'fast-check';
import { expect, test } from 'vitest';
import { NameTable } from '../../server/graph/name-table.js';

function expectLikeMap(names: readonly string[]) {
  const [table, map] = [new NameTable(), new Map<string, number>()];
  const numbers = names.map((name) => {
    const [normal, known] = [name.normalize('NFC'), map.get(name.normalize('NFC'))];
    if (known === undefined) map.set(normal, map.size);
    return [known, map.get(normal)];
  });
  expect(names.map((name) => [table.find(name), table.add(name)])).toEqual(numbers);
  expect(table.names).toEqual([...map.keys()]);
  return table;
}

test('it numbers names as a map of their normal forms would', () => {
  const name = fc.string({ unit: fc.constantFrom(...'aK1\0\x7f\u212Ae\u0301é'), maxLength: 10 });
  fc.assert(
    fc.property(fc.array(name, { maxLength: 300, size: 'max' }), (names) => void expectLikeMap([...names, ...names])),
  );
  expectLikeMap(['abcdefgh', 'bbcdefgh', 'abcdefghi', 'bbcdefghi', 'bcdefgh']);
});

test('names that crowd one place are all found, and do not all stay there', () => {
  const empty = new NameTable();
  Object.assign(empty, { bits: 10, slots: new Int32Array(3 << 10) });
  const crowd = Array.from({ length: 100_000 }, (_, at) => `v${at}`).filter(
    (name) => empty.pack(name) && empty.slotOf(empty.low, empty.high) === 0,
  );
  expect(crowd.length).toBeGreaterThan(64);
  expect(expectLikeMap([...crowd, ...crowd]).packed).toBeLessThan(crowd.length);
});
