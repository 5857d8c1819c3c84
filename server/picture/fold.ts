import { alignWithFrame } from './arrange.js';
import { boundsOf, type Box, mean } from './geometry.js';

/** A shorter drawing can be read as it is. */
const SHORTEST_TO_FOLD = 1800;
const ROW_GAP = 90;
/** The middle line at a point is the mean of this many points to either side. */
const SMOOTHING = 5;

/** Winds a long, thin drawing, such as a path's, back and forth to fill the frame. Says whether it did. */
export function fold(boxes: readonly Box[], aspect: number): boolean {
  alignWithFrame(boxes, 1);
  const { width: length, height } = boundsOf(boxes);
  if (length < SHORTEST_TO_FOLD || length < 4 * height) return false;

  const ordered = boxes.toSorted((a, b) => a.x - b.x);
  const offsets = ordered.map(
    ({ y }, at) => y - mean(ordered.slice(Math.max(0, at - SMOOTHING), at + SMOOTHING + 1)).y,
  );
  const pitch = ROW_GAP + 2 * offsets.reduce((most, offset) => Math.max(most, Math.abs(offset)), 0);
  const rows = Math.round(Math.sqrt(length / (pitch * aspect)));
  const bend = (Math.PI * pitch) / 2;
  const straight = (length - (rows - 1) * bend) / rows;
  if (rows < 2 || straight < 0) return false;

  const start = ordered[0].x;
  ordered.forEach((box, at) => {
    const row = Math.floor((box.x - start) / (straight + bend));
    const along = box.x - start - row * (straight + bend);
    const heading = row % 2 === 0 ? 1 : -1;
    // Each row ends in a half circle down to the next.
    const angle = (Math.PI * Math.max(0, along - straight)) / bend;
    const radius = pitch / 2 - heading * offsets[at];
    box.x = heading * (Math.min(along, straight) - straight / 2 + radius * Math.sin(angle));
    box.y = (row + 0.5) * pitch - radius * Math.cos(angle);
  });
  return true;
}
