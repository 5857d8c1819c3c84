// The SIMD kernel, in AssemblyScript. ../kernel.ts says what each export does.
// An address is an index into 32-bit words, and every stored residue lies in 0 … p − 1.

import { RESERVED_BYTES } from './memory';

export { multiply, multiplyPointwise } from './dense';
export { eliminate } from './elimination';
export { usePrime } from './modular';
export { mergeResidues, splitResidues } from './ntt';
export { addBlocks, addMultiple, scale } from './rows';
export { sparseProduct, subtractSeriesMultiple } from './sparse';

export function firstFreeWord(): i32 {
  return <i32>(RESERVED_BYTES >> 2);
}
