import { Field } from '../../server/matrices/field.js';
import type { Kernel, Operations } from '../../server/matrices/kernel.js';

/** The kernel in plain TypeScript, with a reduction after every product. Tests hold the SIMD kernel against it. */
export class ReferenceKernel implements Kernel {
  readonly firstFreeWord = 0;
  words = new Int32Array(0);
  private field = new Field();

  grow(length: number): void {
    const words = new Int32Array(length);
    words.set(this.words);
    this.words = words;
  }

  readonly operations: Operations = {
    usePrime: (prime) => {
      this.field = new Field(prime);
    },

    scale: (target, factor, width) => {
      for (let at = target; at < target + width; at++) this.words[at] = this.field.multiply(this.words[at], factor);
    },

    addMultiple: (target, source, factor, width) => {
      const { words, field } = this;
      for (let i = 0; i < width; i++) words[target + i] = field.reduce(words[target + i] + factor * words[source + i]);
    },

    addBlocks: (target, targetStride, left, leftStride, right, rightStride, rows, columns, sign) => {
      const { words, field } = this;
      for (let row = 0; row < rows; row++) {
        for (let column = 0; column < columns; column++) {
          const sum = words[left + row * leftStride + column] + sign * words[right + row * rightStride + column];
          words[target + row * targetStride + column] = field.reduce(sum);
        }
      }
    },

    multiply: (target, targetStride, left, rowStep, columnStep, right, rightStride, rows, inner, columns, sign) => {
      for (let row = 0; row < rows; row++) {
        const start = target + row * targetStride;
        if (sign === 0) this.words.fill(0, start, start + columns);
        for (let k = 0; k < inner; k++) {
          const factor = (sign || 1) * this.words[left + row * rowStep + k * columnStep];
          this.operations.addMultiple(start, right + k * rightStride, factor, columns);
        }
      }
    },

    multiplyPointwise: (target, left, right, points, rows, inner, columns, transposeLeft) => {
      const leftWidth = transposeLeft ? rows : inner;
      const [rowStep, columnStep] = transposeLeft ? [1, points * leftWidth] : [points * leftWidth, 1];
      const stride = points * columns;
      for (let point = 0; point < points; point++) {
        const [c, a, b] = [target + point * columns, left + point * leftWidth, right + point * columns];
        this.operations.multiply(c, stride, a, rowStep, columnStep, b, stride, rows, inner, columns, 0);
      }
    },

    sparseProduct: (program, target, targetSlots, source, sourceSlots, height, width, time, keepTarget) => {
      const { words } = this;
      const rowAt = (ring: number, slots: number, at: number) =>
        ring + (((time + words[at]) % slots) * height + words[at + 1]) * width;
      let applied = 0;
      let at = program + 1;
      for (let line = 0; line < words[program]; line++) {
        const start = rowAt(target, targetSlots, at);
        if (!keepTarget) words.fill(0, start, start + width);
        const end = at + 3 + 3 * words[at + 2];
        for (at += 3; at < end; at += 3) {
          if (time + words[at] < 0) continue;
          this.operations.addMultiple(start, rowAt(source, sourceSlots, at), words[at + 2], width);
          applied++;
        }
      }
      return applied;
    },

    subtractSeriesMultiple: (target, factor, source, precision, stride, width) => {
      let applied = 0;
      for (let power = 0; power < precision; power++) {
        const coefficient = this.words[factor + power * stride];
        for (let degree = power; degree < precision && coefficient !== 0; degree++, applied++) {
          this.operations.addMultiple(
            target + degree * stride,
            source + (degree - power) * stride,
            -coefficient,
            width,
          );
        }
      }
      return applied;
    },

    eliminate: (matrix, rows, columns, taken, pivots) => {
      const { words, field, operations } = this;
      let product = 1;
      for (let row = 0; row < rows; row++) {
        const start = matrix + row * columns;
        const column = words.subarray(start, start + columns).findIndex((entry, at) => entry > 0 && !words[taken + at]);
        words[pivots + row] = column;
        if (column < 0) continue;
        const pivot = words[start + column];
        product = field.multiply(product, pivot);
        words[taken + column] = words[start + column] = 1;
        operations.scale(start, field.inverse(pivot), columns);
        for (let other = matrix; other < matrix + rows * columns; other += columns) {
          if (other === start) continue;
          const factor = words[other + column];
          words[other + column] = 0;
          operations.addMultiple(other, start, -factor, columns);
        }
      }
      return product;
    },

    splitResidues: (slab, pieces, points, width, roots) => {
      for (let nodes = pieces; nodes < points; nodes *= 2) {
        this.butterflies(slab, points * width, nodes, roots, (a, b, root) => [a + root * b, a - root * b]);
      }
    },

    mergeResidues: (slab, pieces, points, width, roots) => {
      for (let nodes = points >> 1; nodes >= pieces; nodes >>= 1) {
        this.butterflies(slab, points * width, nodes, roots, (a, b, root) => [a + b, root * (a - b)]);
      }
    },
  };

  private butterflies(
    slab: number,
    length: number,
    nodes: number,
    roots: number,
    butterfly: (a: number, b: number, root: number) => [number, number],
  ): void {
    const { words, field } = this;
    const half = length / nodes / 2;
    for (let node = 0; node < nodes; node++) {
      for (let at = slab + 2 * half * node; at < slab + 2 * half * node + half; at++) {
        const [low, high] = butterfly(words[at], words[at + half], words[roots + node]);
        words[at] = field.reduce(low);
        words[at + half] = field.reduce(high);
      }
    }
  }
}
