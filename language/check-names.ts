// Warnings about names that are probably not the vertices that were meant.
import { isGraphKind, KINDS } from './kinds.js';
import { plainName } from './lookalikes.js';
import { codePoint, excerpt, isSlip, quote, shownName, statementExcerpt, writeName } from './names.js';
import type { ProblemList } from './problem.js';
import { eachLone, type GraphScope } from './scope.js';
import { shifted } from './span.js';
import type { Vertices } from './vertices.js';

/** Unless the graph `isWhole`, a vertex may lack edges or a duration only because a faulty line was dropped. */
export function checkNames(scope: GraphScope, isWhole: boolean, problems: ProblemList): void {
  const { ids, vocabulary } = scope.vertices;
  const resembling = vocabulary.resembling.size === 0 ? [] : ids.filter((id) => vocabulary.resembling.has(id));
  if (resembling.length > 1) {
    checkLookalikes(scope, resembling, problems);
    checkLetterCase(scope, resembling, problems);
  }
  if (isWhole && isGraphKind(scope.kind)) checkHyphens(scope, problems);
  checkNumbersInChains(scope, problems);
  if (isWhole && scope.kind === 'plan') checkMisspeltTasks(scope, problems);
}

/** A non-breaking space in a name makes a second vertex that looks just like the first. */
function checkLookalikes({ vertices, section, kind }: GraphScope, ids: readonly number[], problems: ProblemList): void {
  const { names } = vertices.vocabulary;
  const disguised = new Set(
    ids.filter((id) => plainName(names[id]) !== names[id] && vertices.has(plainName(names[id]))),
  );
  if (disguised.size === 0) return;
  for (const { base, run } of section.runs) {
    for (const mention of run.mentions.filter(({ name, use }) => disguised.has(name) && use !== 'faulty')) {
      const name = names[mention.name];
      const plain = writeName(plainName(name));
      const culprit = codePoint([...name].find((character) => plainName(character) !== character) ?? '');
      const message = `this looks like ${excerpt(plain)}, but its character ${culprit} makes it another ${KINDS[kind].vertex}`;
      problems.add({ code: 'lookalike-name', span: shifted(mention, base), message, data: { replacements: [plain] } });
    }
  }
}

/** By vertex, how often edges and statements of its own name it. */
function mentionCounts(scope: GraphScope): Int32Array {
  const { vertices, edges } = scope;
  const counts = new Int32Array(vertices.size);
  for (const ends of [edges.from, edges.to]) for (const vertex of ends) counts[vertex]++;
  eachLone(scope, ({ mention }) => counts[vertices.indexOfId(mention.name)]++);
  return counts;
}

/** The usual spelling is the most frequent, or else the first. */
function checkLetterCase(scope: GraphScope, ids: readonly number[], problems: ProblemList): void {
  const { vertices, kind } = scope;
  const counts = mentionCounts(scope);
  const usual = new Map<string, string>();
  for (const vertex of ids.map((id) => vertices.indexOfId(id)).sort((a, b) => counts[b] - counts[a] || a - b)) {
    const name = vertices.names[vertex];
    const other = usual.get(name.toLowerCase());
    if (other === undefined) usual.set(name.toLowerCase(), name);
    else {
      problems.addLazily('letter-case', () => ({
        span: vertices.firstMention(vertex),
        message: `${shownName(name)} differs from ${shownName(other)} only by letter case, which makes it another ${KINDS[kind].vertex}`,
        data: { replacements: [writeName(other)] },
      }));
    }
  }
}

/** `a-b` is a name, though it looks like an edge. */
function checkHyphens(scope: GraphScope, problems: ProblemList): void {
  const { vertices, edges, kind } = scope;
  let linked: Set<number> | undefined;
  eachLone(scope, ({ mention, isQuoted, value }, base) => {
    const name = vertices.vocabulary.names[mention.name];
    const ends = isQuoted || value || !name.includes('-') ? undefined : endsIn(name, vertices);
    if (!ends) return;
    linked ??= new Set([...edges.from, ...edges.to]);
    if (linked.has(vertices.indexOfId(mention.name))) return;
    const edge = ends.map(writeName).join(` ${KINDS[kind].arrows[0]} `);
    problems.add({
      code: 'hyphenated-name',
      span: shifted(mention, base),
      message: `${excerpt(name)} is one vertex, in no edge; for an edge write ${excerpt(edge)}, or else put it in quotes`,
      data: { replacements: [edge, quote(name)] },
    });
  });
}

/** A name with several hyphens, such as us-east-1, is taken for edges only where its pieces look like vertices. */
function endsIn(name: string, vertices: Vertices): string[] | undefined {
  const pieces = name.split('-');
  if (pieces.length === 2 || pieces.every((piece) => piece.length === 1 || vertices.has(piece))) return pieces;
  const halvesAt = (cut: number) => [pieces.slice(0, cut).join('-'), pieces.slice(cut).join('-')];
  const cut = pieces.findIndex((_, at) => at > 0 && halvesAt(at).every((half) => vertices.has(half)));
  return cut < 0 ? undefined : halvesAt(cut);
}

/** `a -- 5 -- b` has a vertex 5, though it looks like a weight. A number that is also used otherwise is a name. */
function checkNumbersInChains(scope: GraphScope, problems: ProblemList): void {
  const { vertices, section, kind } = scope;
  const suspects = section.runs.flatMap(({ base, run }) => run.numbersInChains.map((chain) => ({ base, ...chain })));
  if (suspects.length === 0) return;
  const otherUses = mentionCounts(scope);
  for (const { number } of suspects) otherUses[vertices.indexOfId(number)] -= 2;
  for (const { base, span, number, words } of suspects) {
    if (otherUses[vertices.indexOfId(number)] > 0) continue;
    problems.addLazily('number-as-name', () => {
      const [from, first, middle, second, to] = words;
      const edge = `${from} ${second} ${to} : ${middle}`;
      return {
        span: shifted(span, base),
        message: `${excerpt(middle)} is a ${KINDS[kind].vertex} here; as a value write ${statementExcerpt(edge)}, or else put it in quotes`,
        data: { replacements: [edge, [from, first, quote(middle), second, to].join(' ')] },
      };
    });
  }
}

/** Bounds the time that a keystroke takes in a plan of very many tasks without durations. */
const MOST_COMPARISONS = 200_000;

/** A slip in a link makes a new task that takes no time. Names with other digits, as in a series, are never slips. */
function checkMisspeltTasks(scope: GraphScope, problems: ProblemList): void {
  const { vertices } = scope;
  const hasOwnLine = new Uint8Array(vertices.size);
  eachLone(scope, ({ mention }) => (hasOwnLine[vertices.indexOfId(mention.name)] = 1));
  if (!hasOwnLine.includes(0)) return;
  const { names } = vertices;
  const counts = mentionCounts(scope);
  const isLikelier = (a: number, b: number) => (hasOwnLine[a] || counts[a] - counts[b] || b - a) > 0;
  const byDigits = new Map<string, number[]>();
  names.forEach((name, task) => {
    const digits = name.replace(/\D+/g, '');
    if (!byDigits.get(digits)?.push(task)) byDigits.set(digits, [task]);
  });
  let comparisons = 0;
  for (const tasks of byDigits.values()) {
    for (const task of tasks) {
      if (hasOwnLine[task] || tasks.length === 1 || (comparisons += tasks.length) > MOST_COMPARISONS) continue;
      const meant = tasks.find(
        (other) => isLikelier(other, task) && isSlip(plainName(names[task]), plainName(names[other])),
      );
      if (meant === undefined) continue;
      problems.add({
        code: 'misspelt-task',
        span: vertices.firstMention(task),
        message: `${shownName(names[task])} is only mentioned in links, so it takes no time; did you mean ${shownName(names[meant])}?`,
        data: { replacements: [writeName(names[meant])] },
      });
    }
  }
}
