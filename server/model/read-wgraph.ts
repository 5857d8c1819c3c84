import type { Blocks } from '../../language/block-cache.js';
import { check, type CheckedGraph, parseBlocks, type Syntax } from '../../language/parse.js';
import { type Problem, ProblemList } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import type { GraphModel } from '../analysis/model.js';
import { lower, type Lowered } from './lower.js';
import { isSameSection } from './same-section.js';
import { queryOf } from './query.js';
import { SourceMap } from './source-map.js';

/** A graph, a plan or rates. Its model's domain says which. */
export interface SourceGraph {
  readonly scope: GraphScope;
  /** Absent where errors leave it in doubt. Questions with errors are left out of it. */
  readonly model: GraphModel | undefined;
  readonly map: SourceMap;
}

export interface SourceFile {
  readonly syntax: Syntax;
  /** Of every kind, in source order. */
  readonly graphs: readonly SourceGraph[];
  /** All that can be said without a solver. */
  readonly problems: readonly Problem[];
  /** Those that can be mended by the hundred, listed or not. The first call may be slow. */
  readonly habitual: () => readonly Problem[];
}

export function readWgraph(text: string): SourceFile {
  return readBlocks(parseBlocks(text));
}

/** For each section, the latest version of it that had no errors. */
const lowerings = new WeakMap<GraphScope, { readonly scope: GraphScope; readonly lowered: Lowered }>();

/** Takes over from an earlier version of the file those graphs that have not changed. */
export function readBlocks(blocks: Blocks, earlier?: SourceFile): SourceFile {
  const problems = new ProblemList();
  const { syntax, graphs: checked } = check(blocks, problems);
  const graphs = checked.map((graph, index) => readGraph(syntax, graph, earlier?.graphs.at(index)?.scope, problems));
  return { syntax, graphs, problems: problems.toArray(), habitual: () => problems.withHabits() };
}

function readGraph(
  syntax: Syntax,
  { scope, soundQuestions }: CheckedGraph,
  earlier: GraphScope | undefined,
  problems: ProblemList,
): SourceGraph {
  const kept = earlier && lowerings.get(earlier);
  const lowerOrKeep = () => (kept && isSameSection(kept.scope, scope) ? kept.lowered : lower(scope, problems));
  const lowered = scope.damage === 'structure' ? undefined : lowerOrKeep();
  const latest = lowered ? { scope, lowered } : kept;
  if (latest) lowerings.set(scope, latest);
  if (!lowered) return { scope, map: new SourceMap(syntax, scope, soundQuestions), model: undefined };
  const asked = soundQuestions.flatMap((statement) => {
    const query = queryOf(statement, scope, lowered);
    if (!('code' in query)) return { statement, query };
    problems.add(query);
    scope.damage ??= 'questions';
    return [];
  });
  const map = new SourceMap(
    syntax,
    scope,
    asked.map(({ statement }) => statement),
  );
  return { scope, map, model: { ...lowered.model, queries: asked.map(({ query }) => query) } };
}
