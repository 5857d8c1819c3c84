import type { GraphScope } from '../../../language/scope.js';
import { type Report, reportTasks } from '../../analysis/report.js';
import type { SourceFile, SourceGraph } from '../../model/read-wgraph.js';

/** One graph as it stood at some time. Its report goes on filling while the solver works on it. */
export interface Version {
  readonly text: string;
  readonly graph: SourceGraph;
  readonly report: Report;
}

/** Each holds a whole graph. */
const MOST_VERSIONS = 3;

/** The earlier versions of a document's graphs: those last analysed, and those of the last save. */
export class History {
  /** Newest first, back to one that has all its answers. */
  private analyzed = new Map<string, readonly Version[]>();
  private saved = new Map<string, Version>();
  private savedNext: Map<string, Version> | undefined;

  record(file: SourceFile, versions: readonly Version[]): void {
    const keys = keysIn(file);
    // A header that is half typed hides its graph.
    const mayReturn = file.problems.length > 0;
    const present = new Set(keys);
    this.analyzed = new Map([...this.analyzed].filter(([key]) => mayReturn || present.has(key)));
    for (const [key, version] of byKey(file, versions)) {
      const earlier = (this.analyzed.get(key) ?? []).filter(({ report }) => report.results !== version.report.results);
      const all = [version, ...earlier];
      const needed = all.slice(0, all.findIndex(isComplete) + 1 || all.length);
      this.analyzed.set(key, needed.length > MOST_VERSIONS ? needed.toSpliced(MOST_VERSIONS - 1, 1) : needed);
    }
  }

  /** Where a save is what brings the answers, they are compared with those of the save before, until the next edit. */
  markSaved(file: SourceFile, versions: readonly Version[], bringsAnswers: boolean): void {
    this.noteEdit();
    if (bringsAnswers) this.savedNext = byKey(file, versions);
    else this.saved = byKey(file, versions);
  }

  noteEdit(): void {
    this.saved = this.savedNext ?? this.saved;
    this.savedNext = undefined;
  }

  of(file: SourceFile, { scope }: SourceGraph): { readonly analyzed: readonly Version[]; readonly saved?: Version } {
    const key = keysIn(file)[scope.index];
    return key === undefined
      ? { analyzed: [] }
      : { analyzed: this.analyzed.get(key) ?? [], saved: this.saved.get(key) };
  }
}

function isComplete({ report: { model, results } }: Version): boolean {
  return !reportTasks(model).some((task) => results.lacks(task));
}

function byKey(file: SourceFile, versions: readonly Version[]): Map<string, Version> {
  const keys = keysIn(file);
  return new Map(
    versions.flatMap((version) => {
      const key = keys[version.graph.scope.index];
      return key === undefined ? [] : [[key, version] as const];
    }),
  );
}

const keysByFile = new WeakMap<SourceFile, readonly (string | undefined)[]>();

/** A graph is known by its header and, among equal headers, by its first vertex. One that is still in doubt has no key. */
function keysIn(file: SourceFile): readonly (string | undefined)[] {
  let keys = keysByFile.get(file);
  if (!keys) {
    const scopes = file.graphs.map(({ scope }) => scope);
    const header = ({ kind, name }: GraphScope) => JSON.stringify([kind, name]);
    const withVertex = (scope: GraphScope) =>
      `${header(scope)} ${scope.vertices.vocabulary.names[scope.vertices.ids[0]]}`;
    const [byHeader, byVertex] = [header, withVertex].map((keyOf) => ifUnique(scopes.map(keyOf)));
    keysByFile.set(file, (keys = byHeader.map((key, index) => key ?? byVertex[index])));
  }
  return keys;
}

function ifUnique(keys: readonly string[]): (string | undefined)[] {
  const counts = new Map<string, number>();
  for (const key of keys) counts.set(key, (counts.get(key) ?? 0) + 1);
  return keys.map((key) => (counts.get(key) === 1 ? key : undefined));
}
