import { spanOf } from '../../../language/syntax.js';
import type { Query } from '../../analysis/model.js';
import { type Entry, isNone, isSolved, type Report, type Subject } from '../../analysis/report.js';
import { domainOfSection } from '../../model/lower.js';
import type { SourceGraph } from '../../model/read-wgraph.js';
import { isFound, isOpen } from '../../graph/answer.js';
import { type Headline, meets } from '../../questions/headline.js';
import { namedVertices } from '../../questions/question.js';
import type { Version } from './history.js';

/** An answer to show. A stale one is about an earlier version of the graph, and its indexes are that version's. */
export interface Shown extends Version {
  readonly entry: Entry;
  /** In the current text. */
  readonly subject: Subject;
  readonly isStale: boolean;
}

/** Goes before whatever is said of an earlier text. */
export const STALE = 'stale: ';

/** The newest answer that there is to each question of one graph, and what it was at the last save. */
export class ShownAnswers {
  readonly current: Version | undefined;
  private readonly versions: readonly Version[];

  constructor(
    private readonly text: string,
    readonly graph: SourceGraph,
    /** Nothing where the graph has errors, or has changed since it was analysed. */
    readonly report: Report | undefined,
    analyzed: readonly Version[],
    private readonly saved: Version | undefined,
  ) {
    this.current = report && { text, graph, report };
    this.versions = this.current ? [this.current, ...analyzed] : analyzed;
  }

  headlines(): Shown[] {
    return domainOfSection(this.graph.scope).headlines.flatMap((headline) => this.headline(headline) ?? []);
  }

  query(query: number): Shown | undefined {
    for (const version of this.versions) {
      const isCurrent = version.report === this.report;
      const index = isCurrent ? query : statementsIn(version).get(statementOf(this.text, this.graph, query));
      const entry = index === undefined ? undefined : version.report.entry(index);
      if (entry && isSolved(entry)) return this.shown(version, entry, query);
    }
    return undefined;
  }

  /** By query; nothing for one that has never had an answer. */
  queries(): (Shown | undefined)[] {
    return this.graph.map.questions.map((_, query) => this.query(query));
  }

  /** The version to take what concerns many answers from, such as the times of all tasks. */
  whole(): (Version & { readonly isStale: boolean }) | undefined {
    const newest = this.versions.at(0);
    return this.headlines().find(({ isStale }) => isStale) ?? (newest && { ...newest, isStale: !this.report });
  }

  /** "was 37ms", where the answer differs from that at the last save. */
  change({ report, entry, isStale }: Shown): string | undefined {
    const before = this.saved?.report;
    if (!before || isStale || before.model.named === report.model.named) return undefined;
    const subject =
      typeof entry.subject === 'number' ? questionsIn(before).get(questionOf(report, entry.query)) : entry.subject;
    const earlier = subject === undefined ? undefined : before.entry(subject);
    // That a search was cut short says nothing of the graph.
    const was = earlier?.answer && !isOpen(earlier.answer) ? before.figure(earlier) : undefined;
    if (was === undefined || was === report.figure(entry)) return undefined;
    // It goes into brackets itself, so a reason in brackets is left out.
    return `was ${isFound(earlier?.answer) ? was : was.replace(/ \(.*/, '')}`;
  }

  private headline({ question, onlyIf }: Headline): Shown | undefined {
    for (const version of this.versions) {
      const condition = onlyIf && version.report.results.answer(onlyIf.question);
      if (onlyIf && condition && !meets(condition, onlyIf)) return undefined;
      const entry = version.report.entry(question.kind);
      if (isSolved(entry)) return onlyIf && isNone(entry) ? undefined : this.shown(version, entry, question.kind);
    }
    return undefined;
  }

  private shown(version: Version, entry: Entry, subject: Subject): Shown {
    return { ...version, entry, subject, isStale: version.report !== this.report };
  }
}

function statementOf(text: string, { map }: SourceGraph, query: number): string {
  const { offset, end } = spanOf(map.questions[query]);
  return text.slice(offset, end);
}

/** The same for a `show` and for any `expect` of one question. Its wording alone would cut long names short. */
function questionOf({ wording, model }: Report, query: Query): string {
  const names = namedVertices(query.question).map((vertex) => model.named.vertexNames[vertex]);
  return JSON.stringify([wording.question(query), names, query.removals]);
}

const statementsIn = indexBy(({ text, graph }: Version) =>
  graph.map.questions.map((_, query) => statementOf(text, graph, query)),
);
const questionsIn = indexBy((report: Report) => report.model.queries.map((query) => questionOf(report, query)));

function indexBy<Owner extends object>(keysOf: (owner: Owner) => string[]): (owner: Owner) => Map<string, number> {
  const indexes = new WeakMap<Owner, Map<string, number>>();
  return (owner) => {
    const index = indexes.get(owner) ?? new Map(keysOf(owner).map((key, at) => [key, at]));
    indexes.set(owner, index);
    return index;
  };
}
