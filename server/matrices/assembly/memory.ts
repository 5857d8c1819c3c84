// The kernel's own buffers, at the bottom of memory.

/** A packed block of the left factor fits the L2 cache, and one panel of the right factor fits L1. */
export const BLOCK_ROWS = 128;
export const BLOCK_INNER = 256;
export const BLOCK_COLUMNS = 512;

/** As many terms as `sumTerms` may add up without a reduction. */
export const MOST_TERMS = 32;

export const EDGE_TILE: usize = 1024;
export const TERM_FACTORS: usize = EDGE_TILE + 64;
export const TERM_SOURCES: usize = TERM_FACTORS + MOST_TERMS * 8;
export const PACKED_LEFT: usize = 2048;
export const PACKED_RIGHT: usize = PACKED_LEFT + BLOCK_ROWS * BLOCK_INNER * 8;
export const RESERVED_BYTES: usize = PACKED_RIGHT + BLOCK_INNER * BLOCK_COLUMNS * 8;

// @inline
export function bytes(words: i32): usize {
  return (<usize>words) << 2;
}
