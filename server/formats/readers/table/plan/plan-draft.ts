import { compareDecimals, type Decimal, decimalOf } from '../../../../graph/decimal.js';
import type { PlanLink } from '../../../../graph/plan.js';
import type { ImportedPlan } from '../../content.js';
import { checkEdgeCount, checkVertexCount } from '../../limits.js';
import { fail, quoted, type Reading } from '../../messages.js';
import { splitUnit } from '../../numbers.js';
import { parseQuantities } from '../../weights.js';
import type { Reference } from './link-lists.js';

interface DraftLink extends Omit<Reference, 'task'> {
  readonly from: number;
  readonly to: number;
  readonly line: number;
}

/** The tasks and links of a table, with their numbers still as written. */
export class PlanDraft {
  /** The unit that the header gives, as in `Duration (days)`. */
  unitOfHeader?: string;
  private readonly taskOfName = new Map<string, number>();
  private readonly durations: string[] = [];
  private readonly taskLines: number[] = [];
  private readonly links: DraftLink[] = [];

  constructor(
    private readonly reading: Reading,
    private readonly betweenSemicolons: boolean,
  ) {}

  /** The task of this name, added at its first mention. */
  task(name: string, line: number, duration = '0'): number {
    let task = this.taskOfName.get(name.normalize());
    if (task !== undefined) return task;
    this.taskOfName.set(name.normalize(), (task = this.taskOfName.size));
    checkVertexCount(task + 1, line);
    this.durations.push(duration);
    this.taskLines.push(line);
    return task;
  }

  link(link: DraftLink): void {
    checkEdgeCount(this.links.push(link), link.line);
  }

  build(): ImportedPlan {
    const { links, taskLines } = this;
    const isShare = (lag = '') => lag.endsWith('%');
    const written = [
      ...this.durations,
      ...links.flatMap(({ least = '0', most = '0' }) => [isShare(least) ? '0' : least, most]),
    ];
    const texts = written.map(withoutMarks);
    const lines = [...taskLines, ...links.flatMap(({ line }) => [line, line])];
    const column = {
      texts,
      lines,
      betweenSemicolons: this.betweenSemicolons,
      unit: this.unitOfBare(texts, lines),
      noun: 'time',
    };
    const { values, measure } = parseQuantities(column, this.reading);
    const durations = values.slice(0, taskLines.length);
    const negative = durations.findIndex(({ digits }) => digits < 0n);
    if (negative >= 0) fail(`a duration cannot be negative, as ${quoted(written[negative])} is`, taskLines[negative]);

    const planLinks = links.map(
      ({ from, to, sides: [fromSide, toSide], least: lag = '', most: limit, line }, at): PlanLink => {
        const [given, most] = values.slice(durations.length + 2 * at, durations.length + 2 * at + 2);
        const least = isShare(lag) ? this.shareOf(durations[from], lag, line) : given;
        if (limit !== undefined && compareDecimals(least, most) > 0)
          fail(`the least time, ${quoted(lag)}, is above the most, ${quoted(limit)}`, line);
        return { from, fromSide, to, toSide, least, ...(limit !== undefined && { most }) };
      },
    );
    const plan = {
      name: null,
      ...(measure && { measure }),
      taskNames: [...this.taskOfName.keys()],
      durations,
      links: planLinks,
    };
    return { kind: 'plan', plan, taskLines, linkLines: links.map(({ line }) => line) };
  }

  /** A lag of 50% is half of the earlier task. */
  private shareOf(duration: Decimal, lag: string, line: number): Decimal {
    const [percent] = parseQuantities(
      { texts: [lag.slice(0, -1).trim()], lines: [line], noun: 'lag' },
      this.reading,
    ).values;
    return decimalOf(duration.digits * percent.digits, duration.exponent + percent.exponent - 2);
  }

  /** Planning tools leave the unit out where it is the usual one. Only if some numbers have one does the plan get one. */
  private unitOfBare(texts: readonly string[], lines: readonly number[]): string | undefined {
    const parts = texts.map(splitUnit);
    const units = new Set(parts.flatMap((part) => part?.[1]?.toLowerCase()[0] ?? []));
    const bare = parts.findIndex((part) => part?.length === 1 && /[1-9]/.test(part[0]));
    if (units.size === 0 || bare < 0) return undefined;
    const unit = this.unitOfHeader ?? (units.size === 1 ? parts.find((part) => part?.[1])?.[1] : undefined);
    if (unit)
      this.reading.notes.push({
        message: `read numbers without a unit, such as ${quoted(texts[bare])}, as ${quoted(unit)}`,
        line: lines[bare],
      });
    return unit;
  }
}

/** Microsoft Project marks an estimate with `?`. */
function withoutMarks(text: string): string {
  return text.replace(/\?$/, '');
}
