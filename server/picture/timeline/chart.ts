// Where the rows and times of a timeline lie.
import { withMeasure } from '../../graph/text.js';
import { NAME_SIZE, shortened, textWidth, WEIGHT_SIZE } from '../labels.js';
import type { Moment, Timeline } from './timeline.js';

export const ROW = 34;
export const BAR = 16;
export const MARGIN = 16;
/** Above the first row, for the axis, and below the last, for the finish and the legend. */
export const HEAD = 34;
const FOOT = 62;

const WIDTHS = { least: 380, most: 1600 };
const LONGEST_NAME = 36;
/** A deadline further off than this, as a multiple of the finish, would squeeze the bars, and is only pointed to. */
const FURTHEST_DEADLINE = 1.5;

export class Chart {
  readonly left: number;
  readonly right: number;
  readonly bottom: number;
  readonly width: number;
  readonly height: number;
  readonly lastTime: number;

  /** `aspect` is that of the window or page. */
  constructor(
    readonly timeline: Timeline,
    aspect: number,
  ) {
    const { bars, ties, finish } = timeline;
    const most = (values: number[]) => values.reduce((a, b) => Math.max(a, b), 0);
    const bounds = ties.flatMap(({ deadline, overrun }) => [
      deadline && deadline.time <= FURTHEST_DEADLINE * finish.time ? deadline.time : 0,
      overrun?.time ?? 0,
    ]);
    this.lastTime = most([finish.time, ...bounds]) || 1;
    this.left = Math.ceil(most(bars.map(({ name }) => 1.08 * textWidth(rowName(name), NAME_SIZE)))) + 2 * MARGIN + 4;
    this.bottom = HEAD + ROW * bars.length;
    this.height = this.bottom + FOOT;
    const tail = 5.5 * MARGIN;
    this.right =
      this.left + Math.round(Math.min(WIDTHS.most, Math.max(WIDTHS.least, aspect * this.height - this.left - tail)));
    this.width = this.right + tail;
  }

  /** Times off the chart lie just beyond its edges. */
  x(time: number): number {
    const x = this.left + ((this.right - this.left) * time) / this.lastTime;
    return Math.max(this.left - MARGIN / 2, Math.min(this.right + MARGIN, x));
  }

  /** The middle of a row. */
  y(row: number): number {
    return HEAD + ROW * (row + 0.5) + 2;
  }

  /** At round times, as many as there is room for. */
  ticks(): Moment[] {
    const tickAt = (time: number) => ({
      time,
      label: withMeasure(String(Number(time.toPrecision(12))), this.timeline.measure),
    });
    const room = Math.max(56, 20 + textWidth(tickAt(Number(this.lastTime.toPrecision(3))).label, WEIGHT_SIZE));
    const least = (this.lastTime * room) / (this.right - this.left);
    const power = 10 ** Math.floor(Math.log10(least));
    const step = [1, 2, 5, 10].map((factor) => factor * power).find((candidate) => candidate >= least) || this.lastTime;
    return Array.from({ length: Math.floor(this.lastTime / step + 1e-9) + 1 }, (_, count) => tickAt(count * step));
  }
}

export function rowName(name: string): string {
  return shortened(name, LONGEST_NAME);
}
