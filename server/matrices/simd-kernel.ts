import { KERNEL_BINARY } from './generated/kernel-binary.js';
import type { Kernel, Operations } from './kernel.js';

interface Exports extends Operations {
  readonly memory: { readonly buffer: ArrayBuffer; grow(pages: number): void };
  firstFreeWord(): number;
}

// TypeScript declares this global only together with a browser's.
declare const WebAssembly: {
  Module: new (binary: Uint8Array) => object;
  Instance: new (module: object) => { exports: Exports };
};

const WORDS_PER_PAGE = 16_384;

/** The kernel that assembly/ compiles to. */
export class SimdKernel implements Kernel {
  readonly operations = new WebAssembly.Instance(new WebAssembly.Module(KERNEL_BINARY)).exports;
  readonly firstFreeWord = this.operations.firstFreeWord();
  words = new Int32Array(this.operations.memory.buffer);

  grow(length: number): void {
    const { memory } = this.operations;
    memory.grow(Math.ceil((length - this.words.length) / WORDS_PER_PAGE));
    this.words = new Int32Array(memory.buffer);
  }
}

let shared: Kernel | undefined;

/** One instance serves a whole thread, since nothing stays in its memory between computations. */
export function sharedKernel(): Kernel {
  return (shared ??= new SimdKernel());
}
