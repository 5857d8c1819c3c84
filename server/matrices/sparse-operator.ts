import type { Workspace } from './workspace.js';

/** The last few coefficients of a series of height × width matrices: that of time t is in slot t modulo `slots`. */
export interface Ring {
  readonly address: number;
  readonly slots: number;
}

/**
 * A sparse matrix that maps rows of one ring to rows of another. Each row is named by its index and its lead, which
 * is how far its time lies ahead of the present. The kernel reads it as a list of lines:
 * `lead, row, count` of the target, then `lead, row, factor` for each term.
 */
export class SparseOperator {
  private program = new Int32Array(256);
  private length = 1;
  private lineStart = 0;

  beginLine(lead: number, row: number): void {
    this.program[0]++;
    this.lineStart = this.length;
    this.append(lead, row, 0);
  }

  addTerm(lead: number, row: number, factor: number): void {
    if (factor === 0) return;
    this.program[this.lineStart + 2]++;
    this.append(lead, row, factor);
  }

  /** Gives a function that applies it at some time, for as long as the current scope lasts. */
  load(space: Workspace, target: Ring, source: Ring, height: number, width: number, keepTarget: boolean) {
    const program = space.load(this.program.subarray(0, this.length));
    const { operations, meter } = space;
    const [to, from] = [target.address, source.address];
    return (time: number): void => {
      const terms = operations.sparseProduct(
        program,
        to,
        target.slots,
        from,
        source.slots,
        height,
        width,
        time,
        keepTarget,
      );
      meter.spend((terms + 1) * width);
    };
  }

  private append(lead: number, row: number, last: number): void {
    if (this.length + 3 > this.program.length) {
      const longer = new Int32Array(4 * this.program.length);
      longer.set(this.program);
      this.program = longer;
    }
    this.program[this.length++] = lead;
    this.program[this.length++] = row;
    this.program[this.length++] = last;
  }
}
