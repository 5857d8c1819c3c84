// The transform as a remainder tree: a residue modulo y²ʰ − r² splits into those modulo yʰ − r and yʰ + r.
// Each node has one root r and two contiguous halves, so the butterflies fill their lanes at any width.

import { bytes } from './memory';
import { addLanes, residue, scaleLanes, subtractLanes } from './modular';

export function splitResidues(slab: i32, pieces: i32, points: i32, width: i32, roots: i32): void {
  for (let nodes = pieces; nodes < points; nodes <<= 1) {
    const half = bytes((points / nodes / 2) * width);
    for (let node = 0; node < nodes; node++) {
      const root = <f64>load<i32>(bytes(roots + node));
      const rootLanes = f64x2.splat(root);
      let at = bytes(slab) + 2 * half * <usize>node;
      const end = at + half;
      for (; at + 16 <= end; at += 16) {
        const low = v128.load(at);
        const high = scaleLanes(v128.load(at + half), rootLanes);
        v128.store(at, addLanes(low, high));
        v128.store(at + half, subtractLanes(low, high));
      }
      for (; at < end; at += 4) {
        const low = <f64>load<i32>(at);
        const high = <f64>load<i32>(at + half) * root;
        store<i32>(at, residue(low + high));
        store<i32>(at + half, residue(low - high));
      }
    }
  }
}

export function mergeResidues(slab: i32, pieces: i32, points: i32, width: i32, roots: i32): void {
  for (let nodes = points >> 1; nodes >= pieces; nodes >>= 1) {
    const half = bytes((points / nodes / 2) * width);
    for (let node = 0; node < nodes; node++) {
      const root = <f64>load<i32>(bytes(roots + node));
      const rootLanes = f64x2.splat(root);
      let at = bytes(slab) + 2 * half * <usize>node;
      const end = at + half;
      for (; at + 16 <= end; at += 16) {
        const low = v128.load(at);
        const high = v128.load(at + half);
        v128.store(at, addLanes(low, high));
        v128.store(at + half, scaleLanes(i32x4.sub(low, high), rootLanes));
      }
      for (; at < end; at += 4) {
        const low = load<i32>(at);
        const high = load<i32>(at + half);
        store<i32>(at, residue(<f64>(low + high)));
        store<i32>(at + half, residue(<f64>(low - high) * root));
      }
    }
  }
}
