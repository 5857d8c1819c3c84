import { Field } from './field.js';
import type { Kernel, Operations } from './kernel.js';
import { sharedKernel } from './simd-kernel.js';

/** Hears of all work and memory, and may throw to end a computation. */
export interface Meter {
  /** One field operation is a multiplication with its addition, or an addition alone. */
  spend(fieldOperations: number): void;
  reserve(bytes: number): void;
}

/** The kernel reads rows in whole vectors, so a little memory must follow the last. */
const OVERRUN_WORDS = 4;
const LEAST_GROWTH_WORDS = 1 << 18;

/**
 * A field with a kernel to compute in it. Results live in ordinary arrays; a computation opens a `scope`, copies its
 * input into the kernel's memory and its result out, and all that it allocated there is free again when it ends.
 */
export class Workspace {
  readonly operations: Operations;
  private top: number;

  constructor(
    readonly meter: Meter,
    readonly field = new Field(),
    private readonly kernel: Kernel = sharedKernel(),
  ) {
    this.operations = kernel.operations;
    this.top = kernel.firstFreeWord;
  }

  /** Read it again after anything that may allocate. */
  get words(): Int32Array {
    return this.kernel.words;
  }

  /** A workspace for the free memory above this one's, whose work nobody counts. */
  unmetered(): Workspace {
    const space = new Workspace({ spend() {}, reserve() {} }, this.field, this.kernel);
    space.top = this.top;
    return space;
  }

  scope<T>(compute: () => T): T {
    const { top } = this;
    this.operations.usePrime(this.field.prime);
    try {
      return compute();
    } finally {
      this.top = top;
    }
  }

  /** The address of `length` words with arbitrary content. */
  allocate(length: number): number {
    const address = this.top;
    const end = address + Math.ceil(length / 4) * 4;
    this.meter.reserve(4 * (end - this.kernel.firstFreeWord));
    if (end + OVERRUN_WORDS > this.words.length) this.grow(end + LEAST_GROWTH_WORDS);
    this.top = end;
    return address;
  }

  zeros(length: number): number {
    const address = this.allocate(length);
    this.words.fill(0, address, address + length);
    return address;
  }

  load(values: ArrayLike<number>): number {
    const address = this.allocate(values.length);
    this.words.set(values, address);
    return address;
  }

  read(address: number, length: number): Int32Array {
    return this.words.slice(address, address + length);
  }

  private grow(length: number): void {
    try {
      this.kernel.grow(length);
    } catch (error) {
      // The machine's own limit is reported like the meter's.
      this.meter.reserve(Infinity);
      throw error;
    }
  }
}
