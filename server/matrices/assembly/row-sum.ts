// A linear combination of rows, gathered term by term and summed in registers.
// A term is a centred factor times a residue, below p²/2, so 32 terms and the target stay below 2⁵³.

import { bytes, MOST_TERMS, TERM_FACTORS, TERM_SOURCES } from './memory';
import { loadDoubles, residue, residues } from './modular';

let sumTarget: usize = 0;
let sumWidth = 0;
let termCount = 0;

// @inline
export function beginSum(target: i32, width: i32, keepTarget: bool): void {
  sumTarget = bytes(target);
  sumWidth = width;
  termCount = 0;
  if (keepTarget) return;
  if (width === 1) store<i32>(sumTarget, 0);
  else memory.fill(sumTarget, 0, bytes(width));
}

// @inline
export function addTerm(source: i32, centredFactor: f64): void {
  store<f64>(<usize>(termCount << 3), centredFactor, TERM_FACTORS);
  store<usize>(<usize>(termCount << 2), bytes(source), TERM_SOURCES);
  if (++termCount === MOST_TERMS) sumTerms();
}

// @inline
export function endSum(): void {
  if (termCount > 0) sumTerms();
}

// @inline
function addProduct(sum: v128, factor: v128, address: usize): v128 {
  return f64x2.add(sum, f64x2.mul(factor, loadDoubles(address)));
}

function sumTerms(): void {
  const termsEnd = bytes(termCount);
  const end = bytes(sumWidth);
  let at: usize = 0;
  for (; at + 64 <= end; at += 64) {
    const to = sumTarget + at;
    let s0 = loadDoubles(to);
    let s1 = loadDoubles(to + 8);
    let s2 = loadDoubles(to + 16);
    let s3 = loadDoubles(to + 24);
    let s4 = loadDoubles(to + 32);
    let s5 = loadDoubles(to + 40);
    let s6 = loadDoubles(to + 48);
    let s7 = loadDoubles(to + 56);
    for (let term: usize = 0; term < termsEnd; term += 4) {
      const factor = v128.load64_splat(term << 1, TERM_FACTORS);
      const from = load<usize>(term, TERM_SOURCES) + at;
      s0 = addProduct(s0, factor, from);
      s1 = addProduct(s1, factor, from + 8);
      s2 = addProduct(s2, factor, from + 16);
      s3 = addProduct(s3, factor, from + 24);
      s4 = addProduct(s4, factor, from + 32);
      s5 = addProduct(s5, factor, from + 40);
      s6 = addProduct(s6, factor, from + 48);
      s7 = addProduct(s7, factor, from + 56);
    }
    v128.store(to, residues(s0, s1));
    v128.store(to, residues(s2, s3), 16);
    v128.store(to, residues(s4, s5), 32);
    v128.store(to, residues(s6, s7), 48);
  }
  for (; at + 16 <= end; at += 16) {
    const to = sumTarget + at;
    let low = loadDoubles(to);
    let high = loadDoubles(to + 8);
    for (let term: usize = 0; term < termsEnd; term += 4) {
      const factor = v128.load64_splat(term << 1, TERM_FACTORS);
      const from = load<usize>(term, TERM_SOURCES) + at;
      low = addProduct(low, factor, from);
      high = addProduct(high, factor, from + 8);
    }
    v128.store(to, residues(low, high));
  }
  for (; at < end; at += 4) {
    let sum = <f64>load<i32>(sumTarget + at);
    for (let term: usize = 0; term < termsEnd; term += 4) {
      sum += load<f64>(term << 1, TERM_FACTORS) * <f64>load<i32>(load<usize>(term, TERM_SOURCES) + at);
    }
    store<i32>(sumTarget + at, residue(sum));
  }
  termCount = 0;
}
