import type { Chain } from './generated/ast.js';
import type { SectionKind } from './tables.js';

export type Arrow = Chain['arrows'][number];

interface Kind {
  /** The usual one first. */
  readonly arrows: readonly Arrow[];
  /** As in "a question for a plan". */
  readonly noun: string;
  /** As in "in this plan". */
  readonly here: string;
  readonly vertex: string;
  readonly edge: string;
  readonly meaning: string;
  /** Statements to start from, by label. `<a>` is a blank for the user to fill. */
  readonly snippets: Readonly<Record<string, readonly [text: string, meaning: string]>>;
  /** The statements of a new section. */
  readonly starter: readonly string[];
}

const GRAPH_WORDS = { here: 'this graph', vertex: 'vertex', edge: 'edge' };

/** In rates, the name that takes a value of its own. It is a vertex everywhere else. */
export const FEE = 'fee';

export const KINDS: Readonly<Record<SectionKind, Kind>> = {
  graph: {
    ...GRAPH_WORDS,
    arrows: ['--'],
    noun: 'a graph',
    meaning: 'a graph with undirected edges',
    snippets: { edge: ['<a> -- <b> : <1>', 'an edge with a weight'] },
    starter: ['<a> -- <b> : <1>'],
  },
  digraph: {
    ...GRAPH_WORDS,
    arrows: ['->', '<->'],
    noun: 'a digraph',
    meaning: 'a graph with directed edges',
    snippets: { edge: ['<a> -> <b> : <1>', 'an edge with a weight'] },
    starter: ['<a> -> <b> : <1>'],
  },
  plan: {
    arrows: ['->'],
    noun: 'a plan',
    here: 'this plan',
    vertex: 'task',
    edge: 'link',
    meaning: 'tasks with durations, and what must come before what',
    snippets: {
      task: ['<task> : <1d>', 'a task and its duration'],
      link: ['<first> -> <then>', 'one task starts after another has ended'],
      deadline: ['<first> -> <then> : ..<10d>', 'one task starts at most this long after another has ended'],
    },
    starter: ['<design> : <5d>', '<build> : <10d>', '<design> -> <build>'],
  },
  rates: {
    arrows: ['->'],
    noun: 'rates',
    here: 'these rates',
    vertex: 'currency',
    edge: 'rate',
    meaning: 'exchange rates or probabilities, which multiply',
    snippets: {
      rate: ['<USD> -> <EUR> : <0.92>', 'what one unit of the first buys of the second'],
      [FEE]: [`${FEE} : <0.1>%`, 'taken from every trade'],
    },
    starter: ['<USD> -> <EUR> : <0.92>', '<EUR> -> <USD> : <1.08>'],
  },
};

export const isGraphKind = (kind: SectionKind): kind is 'graph' | 'digraph' => kind === 'graph' || kind === 'digraph';

const ARROWS = new Set<string>(Object.values(KINDS).flatMap(({ arrows }) => arrows));

export const isArrow = (token: string) => ARROWS.has(token);
