import { isZero } from '../../language/limits.js';
import { excerpt } from '../../language/names.js';
import type { Problem } from '../../language/problem.js';
import { type Decimal, decimalOf } from '../graph/decimal.js';
import { decimalIn } from './tokens.js';

/** A number and its unit, as written. */
export interface Quantity {
  readonly amount: string;
  readonly unit?: string;
}

interface Unit {
  /** As the JSON gives it. */
  readonly name: string;
  /** Units of one family convert. */
  readonly family: string;
  /** In the family's smallest unit. Each size divides the larger ones. */
  readonly size: bigint;
}

/** Days and longer stand alone, since a week may be 5 days or 7, and a day 8 hours or 24. */
const FAMILIES: readonly Readonly<Record<string, number>>[] = [
  { ns: 1, us: 1e3, ms: 1e6, s: 1e9, min: 60e9, h: 3600e9 },
  { mm: 1, cm: 10, m: 1e3, km: 1e6 },
];

/** Those of more than three letters are also read with a capital and in the plural. */
const SPELLINGS: Readonly<Record<string, string>> = {
  ns: 'nanosecond nsec',
  us: 'microsecond usec \u00B5s \u03BCs',
  ms: 'millisecond msec',
  s: 'second sec secs',
  min: 'minute mins',
  h: 'hour hr hrs',
  d: 'day days',
  w: 'week wk wks',
  mo: 'month',
  y: 'year yr yrs',
  mm: 'millimetre millimeter',
  cm: 'centimetre centimeter',
  m: 'metre meter',
  km: 'kilometre kilometer',
  mi: 'mile',
  ft: 'foot feet',
  g: 'gram',
  kg: 'kilogram',
};

const NAMES = new Map(
  Object.entries(SPELLINGS).flatMap(([name, spellings]) => spellings.split(' ').map((word) => [word, name] as const)),
);

/** `d` for `days`. A unit that is not known is its own name. */
export function unitName(word: string): string {
  const lower = word.length > 2 ? word.toLowerCase() : word;
  return NAMES.get(lower) ?? (lower.length > 4 ? NAMES.get(lower.replace(/s$/, '')) : undefined) ?? word;
}

function unitOf(word: string): Unit {
  const name = unitName(word);
  const family = FAMILIES.find((sizes) => Object.hasOwn(sizes, name));
  return { name, family: family ? Object.keys(family)[0] : name, size: BigInt(family?.[name] ?? 1) };
}

/** The same text for equal amounts, such as `1.5s` and `1500ms`. */
export function amountKey({ digits, exponent }: Decimal, measure: string | undefined): string {
  if (digits === 0n) return '0';
  const unit = measure === undefined ? undefined : unitOf(measure);
  const value = decimalOf(digits * (unit?.size ?? 1n), exponent);
  return `${value.digits}e${value.exponent} ${unit?.family ?? ''}`;
}

/** As in `12ms` and `4 EUR`. */
export function withUnit(number: string, unit: string | undefined): string {
  return unit === undefined ? number : `${number}${/^(?:\p{Ll}{1,3}|%)$/u.test(unit) ? '' : ' '}${unit}`;
}

/** How the numbers in a section's questions are read. */
export type Numbers = Pick<Measure, 'misfit' | 'convert'>;

/** What the numbers of one graph or plan count. */
export class Measure {
  private readonly units = new Map<string, Unit>();
  /** The smallest of the commonest family. None if bare numbers outnumber that. */
  private readonly own: Unit | undefined;
  /** Whether it has nothing but bare zeros, which suit any unit. */
  private readonly isOpen: boolean;

  /** Takes the quantities in source order, each with how often it occurs. The rarer ones are then the mistakes. */
  constructor(quantities: Iterable<readonly [Quantity, number]>) {
    const families = new Map<string, { smallest: Unit; count: number }>();
    let bare = 0;
    for (const [{ amount, unit: word }, count] of quantities) {
      if (word === undefined) {
        if (!isZero(amount)) bare += count;
        continue;
      }
      const unit = this.unitOf(word);
      const { smallest, count: before } = families.get(unit.family) ?? { smallest: unit, count: 0 };
      families.set(unit.family, { smallest: unit.size < smallest.size ? unit : smallest, count: before + count });
    }
    const commonest = [...families.values()].sort((a, b) => b.count - a.count).at(0);
    this.own = commonest && commonest.count >= bare ? commonest.smallest : undefined;
    this.isOpen = !commonest && bare === 0;
  }

  get name(): string | undefined {
    return this.own?.name;
  }

  /** Why a quantity does not suit the others, if it does not. */
  misfit({ amount, unit }: Quantity): Pick<Problem, 'message' | 'data'> | undefined {
    const { own } = this;
    if (unit === undefined) {
      if (!own || isZero(amount)) return undefined;
      const words = [...this.units].flatMap(([word, { family }]) => (family === own.family ? word : []));
      const message = `${excerpt(amount)} has no unit, but the other numbers are in ${excerpt(own.name)}`;
      return { message, data: { replacements: words.map((word) => withUnit(amount, word)) } };
    }
    if (unit === '%') return { message: 'only rates take a percentage' };
    if (this.isOpen || this.unitOf(unit).family === own?.family) return undefined;
    if (own)
      return { message: `${excerpt(unit)} does not convert to ${excerpt(own.name)}, the unit of the other numbers` };
    return {
      message: `this is in ${excerpt(unit)}, but the other numbers have no unit; a missing weight counts as a bare 1`,
    };
  }

  /** In the own unit, as `value / divisor`. Only a smaller unit, which a question may use, needs a divisor. */
  convert({ amount, unit }: Quantity, value = decimalIn(amount)): { value: Decimal; divisor?: bigint } {
    if (unit === undefined || !this.own) return { value };
    const [{ size }, { size: ownSize }] = [this.unitOf(unit), this.own];
    if (size < ownSize) return { value, divisor: ownSize / size };
    return { value: size === ownSize ? value : decimalOf(value.digits * (size / ownSize), value.exponent) };
  }

  private unitOf(word: string): Unit {
    let unit = this.units.get(word);
    if (!unit) this.units.set(word, (unit = unitOf(word)));
    return unit;
  }
}
