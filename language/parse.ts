import { BlockCache, type Blocks } from './block-cache.js';
import { checkChains } from './check-chains.js';
import { checkNames } from './check-names.js';
import { checkQuestions } from './check-questions.js';
import { reportFaults } from './faults.js';
import type { ProblemList } from './problem.js';
import { bareKindOf, type GraphScope, scopesOf } from './scope.js';
import { type Section, sectionsOf } from './sections.js';
import type { Asking } from './syntax.js';

export interface CheckedGraph {
  readonly scope: GraphScope;
  /** Its `show` and `expect` statements that have no errors. */
  readonly soundQuestions: readonly Asking[];
}

/** A whole text. It has no blocks where it is too large to parse. */
export interface Syntax extends Blocks {
  readonly sections: readonly Section[];
}

export interface CheckedFile {
  readonly syntax: Syntax;
  readonly graphs: readonly CheckedGraph[];
}

/** Parses a text in one go, in time linear in its size. Whatever the text, it never throws. */
export function parseBlocks(text: string, cache = new BlockCache()): Blocks {
  const steps = cache.blocksOf(text);
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** All that takes the whole text. It runs after every keystroke, so it reads only what the blocks have prepared. */
export function check(parsed: Blocks, problems: ProblemList): CheckedFile {
  const { blocks, vocabulary, refusal } = parsed;
  if (refusal) {
    const { offset, message } = refusal;
    problems.add({ code: 'too-large', span: { offset, end: offset + 1 }, message });
  }
  const sections = sectionsOf(blocks, problems);
  checkPlacement(sections, problems);
  const syntax = { ...parsed, sections };
  const scopes = scopesOf(sections, vocabulary);
  const scoped = new Set(scopes.map(({ section }) => section));
  for (const { faults } of sections.filter((section) => !scoped.has(section)))
    reportFaults(faults, { kind: undefined, hasVertex: () => false }, problems);
  const graphs = scopes.map((scope) => {
    const { section, vertices } = scope;
    const kind = section.header?.kind ?? bareKindOf(section);
    reportFaults(section.faults, { kind, hasVertex: (name) => vertices.has(name) }, problems);
    // A vertex may be unknown only because the line that mentions it was dropped.
    const isWhole = scope.damage !== 'structure';
    checkChains(scope, syntax, problems);
    checkNames(scope, isWhole, problems);
    return { scope, soundQuestions: checkQuestions(scope, isWhole, problems) };
  });
  return { syntax, graphs };
}

/** In a file with headers, reports each run of statements that stands outside. */
function checkPlacement(sections: readonly Section[], problems: ProblemList): void {
  const message = "this stands outside any graph; move it between a graph's { and }";
  for (const { header, first } of sections)
    if (first && !header && sections.length > 1) problems.add({ code: 'outside-graph', span: first, message });
}
