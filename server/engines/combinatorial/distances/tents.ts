/** The upper envelope of tents `x ↦ min(rising + x, falling − x)`, at points known beforehand, on two Fenwick trees. */
export class Tents {
  private readonly points: Float64Array;
  private readonly rising: Float64Array;
  private readonly falling: Float64Array;

  constructor(points: Float64Array) {
    this.points = points.toSorted();
    this.rising = new Float64Array(points.length + 1).fill(-Infinity);
    this.falling = new Float64Array(points.length + 1).fill(-Infinity);
  }

  /** One of the two may be `Infinity`. */
  add(rising: number, falling: number): void {
    const beforePeak = this.countUpTo((falling - rising) / 2);
    for (let i = beforePeak; i > 0; i -= i & -i) this.rising[i] = Math.max(this.rising[i], rising);
    for (let i = beforePeak + 1; i < this.falling.length; i += i & -i)
      this.falling[i] = Math.max(this.falling[i], falling);
  }

  highestAt(point: number): number {
    const rank = this.countUpTo(point);
    let highest = -Infinity;
    for (let i = rank; i < this.rising.length; i += i & -i) highest = Math.max(highest, this.rising[i] + point);
    for (let i = rank; i > 0; i -= i & -i) highest = Math.max(highest, this.falling[i] - point);
    return highest;
  }

  private countUpTo(limit: number): number {
    let low = 0;
    for (let high = this.points.length; low < high;) {
      const middle = (low + high) >> 1;
      if (this.points[middle] <= limit) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
