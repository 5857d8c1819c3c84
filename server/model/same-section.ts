import type { Link, Lone } from '../../language/block.js';
import type { GraphScope } from '../../language/scope.js';

/** Whether two versions of a text say the same of a section, questions aside. Unchanged blocks compare by identity. */
export function isSameSection(a: GraphScope, b: GraphScope): boolean {
  if (a.name !== b.name || a.kind !== b.kind || a.vertices.vocabulary !== b.vertices.vocabulary) return false;
  return (
    areSame(a.vertices.ids, b.vertices.ids, () => false) &&
    areSame(a.edges.links, b.edges.links, isSameLink) &&
    areSame(lonesOf(a), lonesOf(b), (x, y) => x.mention.name === y.mention.name && x.value === y.value)
  );
}

function areSame<Item>(a: readonly Item[], b: readonly Item[], isEqual: (a: Item, b: Item) => boolean): boolean {
  return a.length === b.length && a.every((item, index) => item === b[index] || isEqual(item, b[index]));
}

function isSameLink(a: Link, b: Link): boolean {
  return (['from', 'to', 'arrow', 'value', 'fromSide', 'toSide'] as const).every((field) => a[field] === b[field]);
}

function lonesOf({ section }: GraphScope): Lone[] {
  return section.runs.flatMap(({ run }) => run.lones);
}
