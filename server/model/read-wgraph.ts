import type { Blocks } from '../../language/block-cache.js';
import { isGraphKind } from '../../language/kinds.js';
import { check, type CheckedGraph, parseBlocks, type Syntax } from '../../language/parse.js';
import { type Problem, ProblemList } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import type { GraphModel } from '../analysis/model.js';
import { isSameGraph, type LoweredGraph, lowerGraph } from './lower-graph.js';
import { queryOf } from './query.js';
import { SourceMap } from './source-map.js';

/** One section of a file. */
export interface Source<Model> {
  readonly scope: GraphScope;
  /** Absent where errors leave it in doubt. Questions with errors are left out of it. */
  readonly model: Model | undefined;
  readonly map: SourceMap;
}

export type SourceGraph = Source<GraphModel>;

export interface SourceFile {
  readonly syntax: Syntax;
  /** All its sections, of every kind, in source order. */
  readonly sources: readonly Source<unknown>[];
  readonly graphs: readonly SourceGraph[];
  /** All that can be said without a solver. */
  readonly problems: readonly Problem[];
  readonly bulkFixes: ProblemList['bulkFixes'];
}

export function readWgraph(text: string): SourceFile {
  return readBlocks(parseBlocks(text));
}

const lowerings = new WeakMap<GraphScope, LoweredGraph>();

/** Takes over from an earlier version of the file those graphs that have not changed. */
export function readBlocks(blocks: Blocks, earlier?: SourceFile): SourceFile {
  const problems = new ProblemList();
  const { syntax, graphs: checked } = check(blocks, problems);
  const graphs: SourceGraph[] = [];
  const sources = checked.map((section): Source<unknown> => {
    const { scope } = section;
    if (!isGraphKind(scope.kind))
      return { scope, model: undefined, map: new SourceMap(syntax, scope, section.soundQuestions) };
    return (graphs[scope.index] = readGraph(syntax, section, earlier?.graphs.at(scope.index)?.scope, problems));
  });
  return { syntax, sources, graphs, problems: problems.toArray(), bulkFixes: problems.bulkFixes };
}

function readGraph(
  syntax: Syntax,
  { scope, soundQuestions }: CheckedGraph,
  earlier: GraphScope | undefined,
  problems: ProblemList,
): SourceGraph {
  const kept = () => (earlier && isSameGraph(earlier, scope) ? lowerings.get(earlier) : undefined);
  const lowered = scope.damage === 'structure' ? undefined : (kept() ?? lowerGraph(scope, problems));
  if (!lowered) return { scope, map: new SourceMap(syntax, scope, soundQuestions), model: undefined };
  lowerings.set(scope, lowered);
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
  return { scope, map, model: { named: lowered.named, queries: asked.map(({ query }) => query) } };
}
