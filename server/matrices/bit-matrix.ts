/** A square matrix of bits, small enough to stay in the cache when read by columns. */
export class BitMatrix {
  private readonly stride: number;
  private readonly bits: Int32Array;

  constructor(size: number) {
    this.stride = Math.ceil(size / 32);
    this.bits = new Int32Array(size * this.stride);
  }

  has(row: number, column: number): boolean {
    return (this.bits[row * this.stride + (column >> 5)] & (1 << column)) !== 0;
  }

  set(row: number, column: number, value: boolean): void {
    const at = row * this.stride + (column >> 5);
    this.bits[at] = value ? this.bits[at] | (1 << column) : this.bits[at] & ~(1 << column);
  }

  /** Sets in one row the bits that another has in its first `width` columns. */
  addRow(target: number, source: number, width: number): void {
    const { bits, stride } = this;
    for (let word = 0; word << 5 < width; word++) {
      const mask = word < width >> 5 ? -1 : ~(-1 << width);
      bits[target * stride + word] |= bits[source * stride + word] & mask;
    }
  }
}
