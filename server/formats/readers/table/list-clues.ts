// What the rules know of a table that is taken as one edge in each row.
import {
  boundNamed,
  durationRank,
  endRank,
  isBookkeeping,
  linkListNamed,
  namesMoment,
  namesTask,
  rateRank,
  sideNamed,
  stemOfPair,
  weightRank,
} from '../column-names.js';
import { ReadFailure, type Reading } from '../messages.js';
import { looksNumeric } from '../numbers.js';
import { areDistinct, isEmpty } from './cells.js';
import { areCurrencies, areReciprocal } from './currencies.js';
import { findListColumns, type TableColumn } from './edge-columns.js';
import { isSeries } from './grid.js';
import { findHeading } from './header.js';
import { HEAD_ROWS, type Table } from './split-table.js';

export interface ListClues {
  readonly source: TableColumn;
  readonly target: TableColumn;
  readonly others: readonly TableColumn[];
  /** Whether the header has a word for an edge's ends, or for its weight. */
  readonly hasEdgeWords: boolean;
  /** Whether it starts with `source, target` or `from, to`. */
  readonly hasPlainHeader: boolean;
  /** `worker, task` */
  readonly namesSides: boolean;
  /** Whether the ends have names that are neither a start and a finish, nor a first and a second of one kind. */
  readonly hasUnlikeEnds: boolean;
  readonly hasDatesAsEnds: boolean;
  /** Whether the header speaks of time between tasks: `min, max`, `predecessor, successor` or `activity, duration`. */
  readonly namesTimes: boolean;
  /** The highest `rateRank` in its header. */
  readonly rateRank: number;
  readonly hasCurrencies: boolean;
  /** Whether it has one column of numbers, all above 0, and calls it nothing that adds up, such as `cost`. */
  readonly couldMultiply: boolean;
  /** Whether some pairs are listed both ways, each at about 1 over the other. */
  readonly isReciprocal: boolean;
  /** Whether each first name meets each second name exactly once. */
  readonly isFullProduct: boolean;
  /** Whether some name meets itself at a weight other than 0. */
  readonly hasWeightedLoop: boolean;
}

export function listClues(table: Table, reading: Reading): ListClues | undefined {
  const silent = { ...reading, notes: [] };
  let columns;
  try {
    columns = findListColumns(findHeading(table, silent), silent);
  } catch (thrown) {
    if (thrown instanceof ReadFailure) return undefined;
    throw thrown;
  }
  const { source, target, others } = columns;
  const [left, right] = [new Set(source.sample), new Set(target.sample)];
  const numeric = others.filter(({ name, sample }) => !isBookkeeping(name) && sample.some(looksNumeric));
  const pairs = source.sample.map((name, row) => `${name}\n${target.sample[row]}`);
  // The first rows of a long table may end in the middle of a first name's turn.
  const lacking = left.size * right.size - pairs.length;
  const isWeightedLoop = (name: string, row: number) => name === target.sample[row] && !isEmpty(others[0]?.sample[row]);
  return {
    source,
    target,
    others,
    hasEdgeWords:
      (endRank(source.name, 'source') > 0 && endRank(target.name, 'target') > 0) ||
      (others.some(({ name }) => weightRank(name) > 0) &&
        !isSeries(others.map(({ name }) => name)) &&
        !isSeries([target.name, others[0].name])),
    hasPlainHeader: source.index === 0 && /^(source,target|from,to)$/i.test(`${source.name},${target.name}`),
    namesSides:
      new Set([sideNamed(source.name), sideNamed(target.name), undefined]).size === 3 &&
      !/\d|\b\p{L}$/u.test(target.name),
    hasUnlikeEnds: source.name !== '' && endRank(source.name, 'source') === 0 && !stemOfPair(source.name, target.name),
    hasDatesAsEnds: [source, target].every(
      ({ name, sample }) => namesMoment(name) && sample.every((cell) => /\d[-/. ]/.test(cell)),
    ),
    isReciprocal: numeric.length === 1 && areReciprocal(mirroredIn(source, target, numeric[0])),
    namesTimes:
      new Set([...others.map(({ name }) => boundNamed(name)), undefined]).size === 3 ||
      (numeric.length > 0 &&
        (linkListNamed(source.name) === 'predecessors' || [source, target].every(({ name }) => namesTask(name)))) ||
      (others.some(({ name }) => durationRank(name) > 1) && others.some(({ name }) => namesTask(name))),
    rateRank: Math.max(0, ...numeric.map(({ name }) => rateRank(name))),
    hasCurrencies: areCurrencies([...left, ...right]),
    couldMultiply:
      numeric.length === 1 &&
      numeric[0].sample.every((cell) => !/^[-−]/.test(cell)) &&
      (weightRank(numeric[0].name) === 0 || /^(price|value)$/i.test(numeric[0].name)),
    isFullProduct:
      Math.min(left.size, right.size) > 1 &&
      areDistinct(pairs) &&
      lacking < (table.head.length < HEAD_ROWS ? 1 : right.size),
    hasWeightedLoop: source.sample.some(isWeightedLoop),
  };
}

/** The values of each pair that a list has both ways. */
function mirroredIn(source: TableColumn, target: TableColumn, values: TableColumn): string[][] {
  const rowOf = new Map(source.sample.map((name, row) => [`${name}\n${target.sample[row]}`, row]));
  return values.sample.flatMap((value, row) => {
    const back = rowOf.get(`${target.sample[row]}\n${source.sample[row]}`) ?? row;
    return back < row ? [[value, values.sample[back]]] : [];
  });
}
