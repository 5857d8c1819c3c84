// Every guess at what a file means: what a table is, whether its edges have a direction, and which value is no weight.
// In each list the first rule that holds decides, and its evidence is what the user is told.
import { counted } from '../../graph/text.js';
import { durationRank, namesOneWayEnds, namesTask, stemOfPair } from './column-names.js';
import { quoted } from './messages.js';
import { isNumber } from './numbers.js';
import type { Meaning } from './options.js';
import type { Clues } from './table/clues.js';
import { areCurrencies } from './table/currencies.js';

/**
 * - `list`: one edge in each row.
 * - `matrix`: the same vertices along both sides, each row found by its label.
 * - `square`: row and column `i` are one vertex, whatever their labels.
 * - `triangle`: one half of such a square.
 * - `grid`: rows and columns have labels of their own.
 * - `tasks`: one task in each row, with a list of others.
 */
export type Layout = 'list' | 'matrix' | 'square' | 'triangle' | 'grid' | 'tasks';

/**
 * - `plain`: the table is read so, with a note.
 * - `hint`: the rules below decide, and a note names this reading.
 * - `doubt`: as `hint`, but what the rules below would make of it is nonsense, so reading stops to ask.
 * - `asked`: no evidence of the meaning, only of the layout once an option has given the meaning.
 */
export type Force = 'plain' | 'hint' | 'doubt' | 'asked';

export interface TableRule {
  readonly as: Meaning;
  readonly layout: Layout;
  readonly force: Force;
  /** Absent where the reading goes without saying. */
  readonly evidence?: string;
  readonly holds: (clues: Clues) => boolean | undefined;
}

const TIME = /\d\s?(d|days?|w|wks?|weeks?|months?|h|hrs?|hours?|mins?|minutes?)$/i;

/** Up to four columns, such a square may still be a list whose header says so. */
function isHollowSquare({ grid, list }: Clues): boolean {
  if (!grid?.isSquare || grid.diagonal !== 'empty' || (grid.rowLabels && !grid.hasDistinctRows)) return false;
  return grid.size > 4 || (grid.size > 2 && !list?.hasEdgeWords);
}

export const TABLE_RULES: readonly TableRule[] = [
  // What the file says of itself.
  {
    as: 'assignment',
    layout: 'list',
    force: 'plain',
    evidence: 'a comment says that it is bipartite',
    holds: ({ saysBipartite }) => saysBipartite,
  },

  // Plans.
  {
    as: 'plan',
    layout: 'tasks',
    force: 'plain',
    evidence: 'its header names tasks and their durations',
    holds: ({ tasks }) => tasks?.isNamed && tasks.links.length === 0,
  },
  {
    as: 'plan',
    layout: 'tasks',
    force: 'doubt',
    evidence: 'each name has a time beside it, and not a second name',
    holds: ({ tasks }) => tasks?.links.length === 0 && tasks.durations[0].sample.every((cell) => TIME.test(cell)),
  },
  { as: 'plan', layout: 'tasks', force: 'asked', holds: ({ tasks }) => tasks?.links.length === 0 },
  {
    as: 'plan',
    layout: 'tasks',
    force: 'plain',
    evidence: 'its header names tasks, their durations and their links',
    holds: ({ tasks }) => tasks?.isNamed && (tasks.isClosed || namesTask(tasks.title.name)),
  },
  {
    as: 'plan',
    layout: 'tasks',
    force: 'plain',
    evidence: 'it has a time and the predecessors for each name, and some name has none',
    holds: ({ tasks }) =>
      tasks?.namesLinks &&
      tasks.isClosed &&
      tasks.hasFirstTask &&
      tasks.durations.some(({ name }) => durationRank(name) > 0),
  },
  {
    as: 'plan',
    layout: 'tasks',
    force: 'plain',
    evidence: 'one column lists several names of another',
    holds: ({ tasks }) => tasks?.listsSeveral && tasks.isClosed && tasks.durations.length > 0,
  },
  {
    as: 'plan',
    layout: 'tasks',
    force: 'hint',
    evidence: 'one column lists names of another, as predecessors would',
    holds: ({ tasks, matrix, triangle, options }) =>
      tasks &&
      tasks.links.length > 0 &&
      (options.as === 'plan' || (!matrix && !triangle && (tasks.durations.length > 0 || tasks.listsSeveral))),
  },
  {
    as: 'plan',
    layout: 'tasks',
    force: 'doubt',
    evidence: 'it lists tasks with their dates and links, but a plan needs a column of durations',
    holds: ({ tasks, list }) =>
      tasks?.namesLinks && tasks.isClosed && tasks.durations.length === 0 && list?.hasDatesAsEnds,
  },
  {
    as: 'plan',
    layout: 'list',
    force: 'hint',
    evidence: 'its header speaks of the time between tasks',
    holds: ({ list }) => list?.namesTimes,
  },
  { as: 'plan', layout: 'list', force: 'asked', holds: () => true },

  // Rates, which multiply.
  {
    as: 'rates',
    layout: 'list',
    force: 'plain',
    evidence: 'it quotes pairs of currencies',
    holds: ({ list, hasCurrencyPairs }) =>
      hasCurrencyPairs || (list?.hasCurrencies && (list.rateRank > 0 || list.couldMultiply)),
  },
  {
    as: 'rates',
    layout: 'list',
    force: 'plain',
    evidence: 'its header says so',
    holds: ({ list }) => list?.rateRank === 2,
  },
  {
    as: 'rates',
    layout: 'list',
    force: 'plain',
    evidence: 'it speaks of rates, and each is about 1 over that of the way back',
    holds: ({ list }) => list && list.rateRank > 0 && list.isReciprocal,
  },
  {
    as: 'rates',
    layout: 'grid',
    force: 'plain',
    evidence: 'it has currencies along both sides',
    holds: ({ grid }) => grid?.hasCurrencies && grid.isLabelled && !grid.hasNegatives && !grid.isSymmetric,
  },
  {
    as: 'rates',
    layout: 'square',
    force: 'plain',
    evidence: 'each value is about 1 over its mirror image',
    holds: ({ grid, list }) =>
      grid?.isSquare &&
      grid.isReciprocal &&
      grid.diagonal !== 'filled' &&
      !grid.hasNegatives &&
      (grid.size > 2 || grid.diagonal === 'ones') &&
      (grid.size > 4 || !list?.hasEdgeWords),
  },
  {
    as: 'rates',
    layout: 'list',
    force: 'hint',
    evidence: 'such numbers multiply along a path, while weights add up',
    holds: ({ list }) =>
      list && (list.rateRank > 0 || list.isReciprocal || (list.hasCurrencies && list.others.length > 0)),
  },
  {
    as: 'rates',
    layout: 'grid',
    force: 'hint',
    evidence: 'it has currencies along both sides, or only ones on its diagonal',
    holds: ({ grid }) =>
      grid?.isLabelled &&
      (grid.hasCurrencies || (grid.sharedLabels === 'all' && grid.diagonal === 'ones' && !grid.isSymmetric)),
  },
  {
    as: 'rates',
    layout: 'matrix',
    force: 'hint',
    evidence: 'its labels are currencies',
    holds: ({ matrix }) => matrix && areCurrencies(matrix.labels),
  },
  { as: 'rates', layout: 'matrix', force: 'asked', holds: ({ matrix }) => matrix !== undefined },
  {
    as: 'rates',
    layout: 'square',
    force: 'asked',
    holds: ({ grid }) => grid?.isSquare && !grid.isLabelled && grid.diagonal !== 'filled',
  },
  {
    as: 'rates',
    layout: 'grid',
    force: 'asked',
    holds: ({ grid, list }) =>
      grid?.isLabelled && grid.hasWordsAtTheSide && grid.size > 1 && grid.labelCount === 1 && !list?.hasEdgeWords,
  },
  { as: 'rates', layout: 'list', force: 'asked', holds: () => true },

  // Lists of pairs.
  {
    as: 'assignment',
    layout: 'list',
    force: 'plain',
    evidence: 'its header names two different sides',
    holds: ({ list }) => list?.namesSides && (list.others.length < 2 || list.hasEdgeWords),
  },
  {
    as: 'assignment',
    layout: 'list',
    force: 'hint',
    evidence: 'each name in its first column meets each in its second, and even itself',
    holds: ({ list }) => list?.isFullProduct && list.hasWeightedLoop,
  },
  {
    as: 'assignment',
    layout: 'list',
    force: 'hint',
    evidence: 'its first two columns have different names, and a number meets itself at a cost',
    holds: ({ list }) => list?.hasUnlikeEnds && list.hasWeightedLoop && list.source.sample.every(isNumber),
  },
  {
    as: 'assignment',
    layout: 'list',
    force: 'asked',
    holds: ({ list, grid }) =>
      list &&
      (list.hasEdgeWords ||
        (list.isFullProduct && list.others.length === 1) ||
        (grid?.rowLabels && !grid.hasDistinctRows)),
  },
  { as: 'graph', layout: 'list', force: 'plain', holds: ({ list }) => list?.hasPlainHeader },

  // Distances: the same places along both sides.
  {
    as: 'assignment',
    layout: 'grid',
    force: 'hint',
    evidence: 'its diagonal is filled, which distances leave empty',
    holds: ({ matrix, grid }) =>
      matrix && grid?.isSquare && grid.diagonal === 'filled' && !grid.isSymmetric && grid.sharedLabels === 'all',
  },
  {
    as: 'graph',
    layout: 'matrix',
    force: 'plain',
    holds: ({ matrix, grid }) => matrix?.labelColumn !== undefined && grid?.sharedLabels === 'all',
  },
  {
    as: 'graph',
    layout: 'triangle',
    force: 'plain',
    evidence: 'its rows form a triangle',
    holds: ({ triangle }) => triangle !== undefined,
  },
  {
    as: 'graph',
    layout: 'list',
    force: 'doubt',
    evidence: 'it could be a 3 × 3 matrix or a list of 3 edges',
    holds: ({ grid, matrix, options }) =>
      matrix && options.format !== 'matrix' && grid?.isBare && grid.size === 3 && grid.hasWholeEnds,
  },
  {
    as: 'assignment',
    layout: 'grid',
    force: 'hint',
    evidence: 'its rows and columns have different labels',
    holds: (clues) => isHollowSquare(clues) && clues.grid?.isLabelled && clues.grid.sharedLabels === 'none',
  },
  {
    as: 'graph',
    layout: 'square',
    force: 'plain',
    evidence: 'it is square with nothing on its diagonal, so its two sets of labels mean the same',
    holds: ({ grid, ...clues }) =>
      grid?.isLabelled &&
      isHollowSquare({ grid, ...clues }) &&
      grid.isAligned &&
      (grid.isSymmetric || grid.hasWrittenDiagonal),
  },
  {
    as: 'graph',
    layout: 'square',
    force: 'plain',
    evidence: 'it is square, with nothing on its diagonal',
    holds: ({ grid, ...clues }) =>
      grid &&
      !grid.isLabelled &&
      isHollowSquare({ grid, ...clues }) &&
      (grid.size > 3 || grid.isSymmetric || (grid.hasWordsAtTheSide && grid.hasWrittenDiagonal)),
  },
  {
    as: 'graph',
    layout: 'grid',
    force: 'plain',
    evidence: 'it is a pivot table, whose rows and columns share some of their labels',
    holds: ({ grid }) =>
      grid?.sharedLabels === 'some' &&
      grid.isLabelled &&
      grid.isPivot &&
      (grid.hasWordsAtTheSide || grid.hasOpenCorner),
  },

  // Assignments: one kind of thing down the side, and another along the top.
  {
    as: 'assignment',
    layout: 'grid',
    force: 'doubt',
    evidence: 'its columns seem to hold coordinates, from which no distances are computed',
    holds: ({ grid, list }) =>
      grid?.hasCoordinates &&
      grid.isLabelled &&
      grid.size <= 4 &&
      grid.hasLoneEnds &&
      !list?.hasEdgeWords &&
      !grid.hasOpenCorner,
  },
  {
    as: 'assignment',
    layout: 'grid',
    force: 'plain',
    evidence: 'its rows and columns have different labels',
    holds: ({ grid, list }) =>
      grid?.isLabelled &&
      grid.sharedLabels === 'none' &&
      grid.size > 1 &&
      !list?.hasEdgeWords &&
      (grid.hasWordsAtTheSide
        ? grid.hasOpenCorner || grid.hasSeriesOnTop || grid.size > 2
        : grid.corner !== '' && grid.hasOpenCorner && grid.hasSeriesOnTop),
  },
  {
    as: 'assignment',
    layout: 'grid',
    force: 'doubt',
    evidence: 'it is a block of numbers, whose first two columns do not look like vertices',
    holds: ({ grid, matrix, list }) =>
      grid &&
      !matrix &&
      !grid.rowLabels &&
      !list?.hasEdgeWords &&
      grid.size > 3 &&
      grid.values.length > 1 &&
      grid.hasAlikeColumns &&
      (grid.size > 5 || (grid.hasLoneEnds && (grid.size > 4 || grid.isSquare || !grid.hasWholeEnds))),
  },
  {
    as: 'assignment',
    layout: 'grid',
    force: 'hint',
    evidence: 'it is a block of numbers that are all alike',
    holds: ({ grid, list, matrix }) => {
      if (!grid || grid.values.length < 2 || list?.hasEdgeWords) return false;
      if (matrix) return grid.diagonal !== 'empty' || matrix.labelColumn !== undefined;
      if (grid.rowLabels)
        return (
          grid.size > 1 &&
          grid.hasDistinctRows &&
          (grid.hasAlikeColumns || (grid.hasWordsAtTheSide && (grid.size > 2 || grid.isLabelled)))
        );
      return (
        grid.size > 2 &&
        (grid.isSquare || grid.hasSeriesOnTop || (grid.hasAlikeColumns && (grid.size > 3 || grid.hasLoneEnds)))
      );
    },
  },
  { as: 'assignment', layout: 'grid', force: 'asked', holds: ({ grid }) => grid !== undefined && grid.labelCount < 2 },
  { as: 'assignment', layout: 'list', force: 'asked', holds: () => true },

  // Otherwise, a graph.
  {
    as: 'graph',
    layout: 'grid',
    force: 'asked',
    holds: ({ grid }) =>
      grid?.isLabelled && (grid.corner === '' || grid.sharedLabels === 'some') && grid.hasWordsAtTheSide,
  },
  {
    as: 'graph',
    layout: 'matrix',
    force: 'plain',
    evidence: 'it is a square of numbers',
    holds: ({ matrix }) => matrix && matrix.labelColumn === undefined,
  },
  { as: 'graph', layout: 'matrix', force: 'plain', holds: ({ matrix }) => matrix !== undefined },
  { as: 'graph', layout: 'list', force: 'plain', holds: () => true },
];

export interface DirectionClues {
  /** The names of the columns with an edge's ends; empty without a header. */
  readonly ends: readonly [source: string, target: string];
  readonly entries: number;
  /** How many pairs are listed in both orders. */
  readonly reversedPairs: number;
}

interface DirectionRule {
  readonly directed: boolean;
  readonly evidence: (clues: DirectionClues) => string;
  readonly holds: (clues: DirectionClues) => boolean;
}

/** So few pairs in both orders, and only one in so many edges, are slips or parallel lines. */
const STRAY_PAIRS = { most: 5, oneIn: 100 };

/** For a list of edges that does not state its direction. */
const DIRECTION_RULES: readonly DirectionRule[] = [
  {
    directed: true,
    evidence: ({ ends }) => `its columns are called ${ends.map(quoted).join(' and ')}`,
    holds: ({ ends }) => namesOneWayEnds(...ends),
  },
  {
    directed: false,
    evidence: () => 'the file gives no direction and no pair is listed in both orders',
    holds: ({ reversedPairs }) => reversedPairs === 0,
  },
  {
    directed: false,
    evidence: ({ ends }) => `its columns are called ${ends.map(quoted).join(' and ')}, and most pairs are listed once`,
    holds: ({ ends, entries, reversedPairs }) => (stemOfPair(...ends)?.length ?? 0) > 0 && 4 * reversedPairs < entries,
  },
  {
    directed: false,
    evidence: ({ entries, reversedPairs }) =>
      `the file gives no direction and lists only ${counted(reversedPairs, 'pair')} in both orders, among ${counted(entries, 'edge')}`,
    holds: ({ entries, reversedPairs }) =>
      reversedPairs <= STRAY_PAIRS.most && reversedPairs * STRAY_PAIRS.oneIn <= entries,
  },
];

/** As undirected edges, pairs in both orders would be cycles. */
const OTHERWISE_DIRECTED: DirectionRule = {
  directed: true,
  evidence: () => 'the file gives no direction and some pairs are listed in both orders',
  holds: () => true,
};

export function directionRuleFor(clues: DirectionClues): DirectionRule {
  return DIRECTION_RULES.find(({ holds }) => holds(clues)) ?? OTHERWISE_DIRECTED;
}

/** Of the smallest or the largest weight. */
interface StandInClues {
  readonly value: number;
  readonly count: number;
  /** The range of all other weights. */
  readonly othersFrom: number;
  readonly othersTo: number;
  readonly isMatrix: boolean;
}

/** 999, 1000000, or the largest value of a type of integer. */
const ROUND_AND_LARGE = /^(9{2,}|10{3,}|1e\+\d+|32767|65535|2147483647|4294967295|9223372036854776000)$/;

/** Such a value is never dropped; a note says that it could be. */
export const STAND_IN_RULES: readonly {
  readonly evidence: string;
  readonly holds: (clues: StandInClues) => boolean;
}[] = [
  {
    evidence: 'no other weight is negative',
    holds: ({ value, count, othersFrom, othersTo, isMatrix }) =>
      /^-(1|9{2,})$/.test(String(value)) && othersFrom >= 0 && othersTo > 1 && (isMatrix || count > 1),
  },
  {
    evidence: 'all other weights are far smaller',
    holds: ({ value, count, othersTo, isMatrix }) =>
      ROUND_AND_LARGE.test(String(value)) &&
      (isMatrix ? value >= 2 * othersTo : value >= 10 * othersTo && (count > 1 || value % 10 !== 0)),
  },
];
