import { bytes } from './memory';
import { centre } from './modular';
import { addTerm, beginSum, endSum } from './row-sum';

// @inline
function wrap(slot: i32, slots: i32): i32 {
  return slot + select(slots, 0, slot < 0) - select(slots, 0, slot >= slots);
}

export function sparseProduct(
  program: i32,
  target: i32,
  targetSlots: i32,
  source: i32,
  sourceSlots: i32,
  height: i32,
  width: i32,
  time: i32,
  keepTarget: bool,
): i32 {
  const targetNow = time % targetSlots;
  const sourceNow = time % sourceSlots;
  let applied = 0;
  let at = bytes(program + 1);
  for (let lines = load<i32>(bytes(program)); lines > 0; lines--) {
    const targetRow = wrap(targetNow + load<i32>(at), targetSlots) * height + load<i32>(at, 4);
    beginSum(target + targetRow * width, width, keepTarget);
    const end = at + 12 + <usize>load<i32>(at, 8) * 12;
    for (at += 12; at < end; at += 12) {
      const lead = load<i32>(at);
      if (time + lead < 0) continue;
      const sourceRow = wrap(sourceNow + lead, sourceSlots) * height + load<i32>(at, 4);
      addTerm(source + sourceRow * width, centre(load<i32>(at, 8)));
      applied++;
    }
    endSum();
  }
  return applied;
}

export function subtractSeriesMultiple(
  target: i32,
  factor: i32,
  source: i32,
  precision: i32,
  stride: i32,
  width: i32,
): f64 {
  let valuation = 0;
  while (valuation < precision && load<i32>(bytes(factor + valuation * stride)) === 0) valuation++;
  let applied: f64 = 0;
  for (let degree = valuation; degree < precision; degree++) {
    beginSum(target + degree * stride, width, true);
    for (let power = valuation; power <= degree; power++) {
      const coefficient = load<i32>(bytes(factor + power * stride));
      if (coefficient === 0) continue;
      addTerm(source + (degree - power) * stride, -centre(coefficient));
      applied++;
    }
    endSum();
  }
  return applied;
}
