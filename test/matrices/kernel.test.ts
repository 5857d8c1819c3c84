import { describe, expect, it } from 'vitest';
import { PRIME } from '../../server/matrices/field.js';
import { block, multiplyBlocks } from '../../server/matrices/matrix-product.js';
import { ReferenceKernel } from './reference-kernel.js';
import { SparseOperator } from '../../server/matrices/sparse-operator.js';
import { Random } from '../../server/graph/random.js';
import { forSeeds, pick, range, residues, workspace } from './support.js';

/** p − 1 makes the largest plain products, and the two middle residues the largest centred ones of either sign. */
const FILLS = {
  random: (random, count, prime) => residues(random, count, prime, pick(random, [0, 50])),
  'nearly all zero': (random, count, prime) => residues(random, count, prime, pick(random, [0, 98])),
  'p − 1': (_, count, prime) => new Int32Array(count).fill(prime - 1),
  '(p − 1)/2': (_, count, prime) => new Int32Array(count).fill(prime >> 1),
  'extremes mixed': (random, count, prime) =>
    new Int32Array(count).fill(pick(random, [prime >> 1, (prime + 1) >> 1, prime - 1])),
};

const size = (random) => pick(random, [1, 2, 3, 4, 5, 7, 15, 16, 17, 33, 37]);
const sign = (random) => random.below(3) - 1;

/** Each case runs one operation on buffers from `data`. */
const CASES = {
  scale: ({ operations }, data, random, element) => {
    const width = size(random);
    operations.scale(data(width), element(), width);
  },
  addMultiple: ({ operations }, data, random, element) => {
    const width = size(random);
    operations.addMultiple(data(width), data(width), element(), width);
  },
  addBlocks: ({ operations }, data, random) => {
    const [rows, columns] = [size(random), size(random)];
    const [c, a, b] = [1, 2, 3].map((margin) => [data(rows * (columns + margin)), columns + margin]);
    operations.addBlocks(...c, ...a, ...b, rows, columns, sign(random) || 1);
  },
  multiply: ({ operations }, data, random) => {
    const sizes = [size(random), size(random), size(random)];
    // One side at a time passes the kernel's blocks and its limit on unreduced terms.
    sizes[random.below(3)] = pick(random, [9, 64, 65, 129, 257, 515]);
    const [rows, inner, columns] = sizes;
    const [c, a, b] = [data(rows * (columns + 1)), data(rows * inner), data(inner * (columns + 2))];
    const steps = random.below(2) ? [inner, 1] : [1, rows];
    operations.multiply(c, columns + 1, a, ...steps, b, columns + 2, rows, inner, columns, sign(random));
  },
  multiplyPointwise: ({ operations }, data, random) => {
    const [points, rows, inner, columns] = [1 + random.below(4), size(random), size(random), size(random)];
    const matrices = [rows * columns, rows * inner, inner * columns].map((words) => data(points * words));
    operations.multiplyPointwise(...matrices, points, rows, inner, columns, random.below(2) === 0);
  },
  sparseProduct: (space, data, random, element) => {
    const [height, width] = [size(random), size(random)];
    const [target, source] = [2, 3].map((slots) => ({ address: data(slots * height * width), slots }));
    const operator = new SparseOperator();
    for (const row of range(height)) {
      operator.beginLine(random.below(2), row);
      for (let term = random.below(80); term > 0; term--)
        operator.addTerm(random.below(5) - 2, random.below(height), element());
    }
    operator.load(space, target, source, height, width, random.below(2) === 0)(random.below(6));
  },
  subtractSeriesMultiple: ({ operations }, data, random) => {
    const [precision, width] = [size(random), size(random)];
    const [target, factor, source] = range(3).map(() => data(precision * (width + 1)));
    return operations.subtractSeriesMultiple(target, factor, source, precision, width + 1, width);
  },
  eliminate: (space, data, random) => {
    const [rows, columns] = [1 + random.below(8), size(random)];
    const taken = space.load(range(columns).map(() => Number(random.below(4) === 0)));
    return space.operations.eliminate(data(rows * columns), rows, columns, taken, data(rows));
  },
  'splitResidues and mergeResidues': ({ operations }, data, random) => {
    const [pieces, width] = [1 + random.below(5), size(random)];
    const points = pieces << random.below(5);
    const transform = random.below(2) ? operations.splitResidues : operations.mergeResidues;
    transform(data(points * width), pieces, points, width, data(points));
  },
};

describe.each(Object.keys(CASES))('the SIMD kernel equals the reference in %s', (name) => {
  it.each(Object.keys(FILLS))('with entries %s', (fill) =>
    forSeeds(25, (seeds) => {
      const [seed, prime] = [seeds.below(2 ** 32), pick(seeds, [PRIME, PRIME, PRIME, 2, 101])];
      const [simd, reference] = [undefined, new ReferenceKernel()].map((kernel) => {
        const [space, random, buffers] = [workspace(prime, kernel), new Random(seed), []];
        const entries = (count) => FILLS[fill](random, count, prime);
        // The spare words after each buffer show a write past its end.
        const data = (count) => buffers[buffers.push([space.load(entries(count + 4)), count + 4]) - 1][0];
        return space.scope(() => {
          const result = CASES[name](space, data, random, () => entries(1)[0]);
          return [result, space.meter.steps, ...buffers.map((buffer) => space.read(...buffer).join())];
        });
      });
      expect(simd).toEqual(reference);
    }),
  );
});

it('gets the classical product by Strassen–Winograd, at odd sizes too', () =>
  forSeeds(60, (random) => {
    const space = workspace();
    const [rows, inner, columns] = range(3).map(() => 4 + random.below(30));
    const [start, productSign] = [residues(random, rows * columns, PRIME), sign(random)];
    const [fast, classical] = space.scope(() => {
      const matrix = (height, width) => block(space.load(residues(random, height * width, PRIME)), height, width);
      const [left, right] = [matrix(rows, inner), matrix(inner, columns)];
      return [4, Infinity].map((cutoff) => {
        const target = block(space.load(start), rows, columns);
        multiplyBlocks(space, target, left, right, productSign, cutoff);
        return space.read(target.address, rows * columns);
      });
    });
    expect(fast).toEqual(classical);
  }));
