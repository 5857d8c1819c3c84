// Applies the rules on what a table means, and words their verdict.
import { fail, type ReadMessage } from '../messages.js';
import { type Choice, type Meaning, NO_WEIGHT, type OpenQuestion, type ReadOptions } from '../options.js';
import { type Layout, TABLE_RULES, type TableRule } from '../rules.js';
import type { Clues } from './clues.js';

export interface Verdict {
  readonly as: Meaning;
  readonly layout: Layout;
  readonly note?: ReadMessage;
  /** The other readings that the table suggests, for when this one fails. */
  readonly alternatives: readonly Choice[];
}

export function judge(clues: Clues, line: number): Verdict {
  const { options } = clues;
  const holding = TABLE_RULES.filter((rule) => (options.as ?? rule.as) === rule.as && rule.holds(clues));
  const decides = (rule: TableRule) => {
    if (options.as) return rule.force !== 'doubt' || rule.as !== 'graph';
    return rule.force === 'plain' && (rule.as === 'graph' || !asksForGraph(options, rule));
  };
  const at = holding.findIndex(decides);
  const taken = holding[at];
  const passed = holding.slice(0, at).filter(({ force }) => force !== 'asked');
  const alternatives = distinct([taken, ...passed].map((rule) => choiceOf(rule, taken))).slice(1);

  const doubt = passed.find((rule) => rule.force === 'doubt' && (rule.as === 'graph' || !asksForGraph(options, rule)));
  if (doubt) {
    const own = choiceOf(taken, doubt);
    const choices = doubt.as === 'graph' ? [own, ...alternatives] : [...alternatives, own];
    fail(`cannot tell what the table holds: ${doubt.evidence}`, line, questionOf(choices));
  }
  const isSettled = options.as !== undefined || (options.format === 'matrix' && taken.as === 'graph');
  const hint = passed.find(({ as }) => as !== taken.as);
  if (isSettled || !(taken.evidence ?? hint)) return { ...taken, alternatives };

  const other = taken.as !== 'graph' ? AS_GRAPH : taken.layout !== 'list' && taken.evidence ? AS_LIST : [];
  const choices = distinct([choiceOf(taken, passed.at(0)), ...alternatives].concat(other));
  const message = hint
    ? `read as ${nameOf(taken)}, though it may be ${nameOf(hint)}: ${hint.evidence}`
    : `read as ${nameOf(taken)}: ${taken.evidence}`;
  return { ...taken, note: { message, question: questionOf(choices), isSure: !hint }, alternatives: choices.slice(1) };
}

/** Options that speak of a graph outweigh any evidence of something else. */
function asksForGraph({ directed, weight }: ReadOptions, { as, layout, force }: TableRule): boolean {
  const choosesColumn = weight !== undefined && weight !== NO_WEIGHT;
  if (choosesColumn && layout !== 'list' && layout !== 'tasks') return true;
  // An assignment is an undirected graph itself.
  return as === 'assignment' && force !== 'doubt' ? directed === true : directed !== undefined;
}

const AS_GRAPH: Choice = { label: 'A graph', options: { as: 'graph' } };
const AS_LIST: Choice = { label: 'One edge in each row', options: { format: 'edge-list' } };

const NAMES: Record<Meaning, string> = {
  graph: 'an adjacency matrix',
  assignment: 'an assignment',
  plan: 'a plan',
  rates: 'rates',
};

function nameOf({ as, layout }: TableRule): string {
  return as === 'graph' && layout === 'list' ? 'a list of edges' : NAMES[as];
}

/** The options that choose this rule over its rival. */
function choiceOf(rule: TableRule, rival?: TableRule): Choice {
  const name = nameOf(rule);
  const label = name[0].toUpperCase() + name.slice(1);
  if (rule.as !== 'graph' || rival?.as !== 'graph') return { label, options: { as: rule.as } };
  return { label, options: { format: rule.layout === 'list' ? 'edge-list' : 'matrix' } };
}

function distinct(choices: readonly Choice[]): Choice[] {
  const keys = choices.map(({ label }) => label);
  return choices.filter((_, at) => keys.indexOf(keys[at]) === at);
}

export function questionOf(choices: readonly Choice[]): OpenQuestion {
  return { option: 'as', prompt: 'What does the table hold?', choices };
}
