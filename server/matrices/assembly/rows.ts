import { bytes } from './memory';
import { addLanes, residue, scaleLanes, subtractLanes } from './modular';

export function scale(target: i32, factor: i32, width: i32): void {
  const factors = f64x2.splat(<f64>factor);
  let at = bytes(target);
  for (; width >= 4; width -= 4, at += 16) v128.store(at, scaleLanes(v128.load(at), factors));
  for (; width > 0; width--, at += 4) store<i32>(at, residue(<f64>load<i32>(at) * <f64>factor));
}

export function addMultiple(target: i32, source: i32, factor: i32, width: i32): void {
  const factors = f64x2.splat(<f64>factor);
  let to = bytes(target);
  let from = bytes(source);
  for (; width >= 4; width -= 4, to += 16, from += 16) {
    v128.store(to, addLanes(v128.load(to), scaleLanes(v128.load(from), factors)));
  }
  for (; width > 0; width--, to += 4, from += 4) {
    store<i32>(to, residue(<f64>load<i32>(to) + <f64>load<i32>(from) * <f64>factor));
  }
}

export function addBlocks(
  target: i32,
  targetStride: i32,
  left: i32,
  leftStride: i32,
  right: i32,
  rightStride: i32,
  rows: i32,
  columns: i32,
  sign: i32,
): void {
  const vectorEnd = bytes(columns & ~3);
  const end = bytes(columns);
  for (let row = 0; row < rows; row++) {
    const to = bytes(target + row * targetStride);
    const a = bytes(left + row * leftStride);
    const b = bytes(right + row * rightStride);
    let at: usize = 0;
    if (sign > 0) for (; at < vectorEnd; at += 16) v128.store(to + at, addLanes(v128.load(a + at), v128.load(b + at)));
    else for (; at < vectorEnd; at += 16) v128.store(to + at, subtractLanes(v128.load(a + at), v128.load(b + at)));
    for (; at < end; at += 4) store<i32>(to + at, residue(<f64>(load<i32>(a + at) + sign * load<i32>(b + at))));
  }
}
