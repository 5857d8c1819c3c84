import { type CheckedGraph, parseAndCheck } from '../../language/parse.js';
import type { SyntaxTree } from '../../language/parser.js';
import { type Problem, ProblemList } from '../../language/problem.js';
import type { GraphScope } from '../../language/scope.js';
import type { GraphModel } from '../analysis/model.js';
import { ONE } from '../graph/decimal.js';
import { type BuiltGraph, GraphBuilder } from '../graph/graph-builder.js';
import type { OversizedWeight } from '../graph/weights.js';
import { queryOf } from './query.js';
import { decimalIn, vertexIn } from './tokens.js';
import { oversizedMessage } from './weight-messages.js';
import { SourceMap } from './source-map.js';

export interface SourceGraph {
  readonly scope: GraphScope;
  /** Absent where errors leave the graph in doubt. Questions with errors are left out of it. */
  readonly model: GraphModel | undefined;
  readonly map: SourceMap;
}

export interface SourceFile {
  readonly tree: SyntaxTree | undefined;
  readonly graphs: readonly SourceGraph[];
  /** All that can be said without a solver. */
  readonly problems: readonly Problem[];
  readonly bulkFixes: ProblemList['bulkFixes'];
}

export function readWgraph(text: string): SourceFile {
  const problems = new ProblemList();
  const { tree, graphs } = parseAndCheck(text, problems);
  const read = graphs.map((graph) => readGraph(graph, problems));
  return { tree, graphs: read, problems: problems.toArray(), bulkFixes: problems.bulkFixes };
}

function readGraph({ scope, soundQuestions }: CheckedGraph, problems: ProblemList): SourceGraph {
  const map = new SourceMap(scope, soundQuestions);
  if (scope.damage === 'structure') return { scope, map, model: undefined };
  const built = build(scope);
  if ('oversizedEdge' in built) {
    problems.add({ code: 'too-large', span: map.weight(built.oversizedEdge), message: oversizedMessage(built) });
    return { scope, map, model: undefined };
  }
  const { named } = built;
  return { scope, map, model: { named, queries: soundQuestions.map((node) => queryOf(node, scope, named)) } };
}

function build({ name, directed, chains, vertices }: GraphScope): BuiltGraph | OversizedWeight {
  const builder = new GraphBuilder();
  for (const vertexName of vertices.keys()) builder.vertex(vertexName);
  for (const chain of chains) {
    const weight = chain.weight === undefined ? ONE : decimalIn(chain.weight);
    let from = vertexIn(vertices, chain.vertices[0]);
    for (let link = 1; link < chain.vertices.length; link++) {
      const to = vertexIn(vertices, chain.vertices[link]);
      builder.addEdge(from, to, weight);
      from = to;
    }
  }
  return builder.build(name, directed);
}
