// What people call the columns of an edge list, and the attributes of an edge.

const wordSet = (words: string) => new Set(words.split(' '));

// Graph theory goes from tail to head, and knowledge graphs from head to tail, so the order of the columns decides.
const SOURCE = wordSet(
  'source src from origin orig start tail head sender parent departure base init predecessor pred von quelle origen origine de',
);
const TARGET = wordSet(
  'target tgt trg to destination dest dst end head tail sink receiver recipient child arrival quote term successor succ nach ziel destino cible vers',
);
/** Words that may stand beside one of those, as in `from_node_id`. */
const VERTEX = wordSet('node vertex id name label city station airport stop point code place location currency');
const WEIGHT = wordSet('weight weights wt wgt w gewicht poids peso');
const QUANTITY = wordSet(
  'cost costs distance dist length len value val price duration time capacity score rating strength count amount ' +
    'km miles minutes latency delay kosten entfernung distanz länge wert coût longueur valeur costo coste distancia valor',
);
const BOOKKEEPING = wordSet('id key index idx no nr row unnamed timestamp date year');
const CONNECTION = wordSet('link edge arc road segment route connection pipe branch leg activity');
const COORDINATE = wordSet('x y z lat latitude lon lng long longitude easting northing');
/** The two sides of an assignment. */
const DOER = wordSet(
  'worker agent person people employee staff student driver machine resource crew team operator nurse teacher ' +
    'applicant candidate volunteer contractor vehicle truck robot player reviewer mentor user bidder buyer supplier ' +
    'warehouse plant factory depot donor doctor tutor taxi courier technician man men boy mitarbeiter arbeiter',
);
const WORK = wordSet(
  'task job project shift course position role slot order item product school room paper mentee store customer ' +
    'client market patient rider passenger movie hospital woman women girl aufgabe auftrag',
);
/** Names for the two ends of an edge that has a direction by its nature. */
const ONE_WAY_ENDS = [
  ['predecessor pred prerequisite', 'successor succ'],
  ['sender', 'receiver recipient'],
  ['caller', 'callee'],
  ['follower', 'followee followed'],
  ['citing', 'cited'],
  ['payer', 'payee'],
  ['upstream', 'downstream'],
].map((ends) => ends.map(wordSet));
const TASK = wordSet(
  'task activity act job step operation vorgang aufgabe tâche tache activité tarea actividad atividade',
);
const DURATION = wordSet('duration dur dauer durée duree duración duracion duração durata expected');
const TIME = wordSet(
  'time day week month hour minute length estimate effort optimistic likely pessimistic tage zeit tiempo',
);
const PREDECESSORS =
  /\b(pred(ecess\w+|s)?|prédécesseurs?|preced\w+|prereq\w*|pre requisites?|depend(s|ent|ency|encies)|deps?|requires|blocked by|after|vorgänger|predecesor\w*|antecessor\w*|antécédents?)\b/;
const SUCCESSORS = /\b(succ(essors?|s)?|successeurs?|nachfolger|sucesor\w*|blocks|followed by)\b/;

/** `FromNodeId`, `from_node_id` and `# From node ID` have the same words. */
export function wordsOfName(name: string): string[] {
  return (
    name
      .replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2')
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

export function isSameName(a: string, b: string): boolean {
  return a.trim().toLowerCase().normalize() === b.trim().toLowerCase().normalize();
}

/** 3 for `from`, 2 for `from_node`, 1 for `from_country`, 0 for a name that does not speak of this end. */
export function endRank(name: string, end: 'source' | 'target'): number {
  const names = end === 'source' ? SOURCE : TARGET;
  const words = wordsOfName(name.replace(/(node|vertex|id)(?=id$|$)/gi, ' $1'));
  if (names.has(name.toLowerCase())) return 3;
  if (words.length > 3 || !words.some((word) => names.has(word))) return 0;
  if (words.length === 1) return 3;
  if (words.every((word) => names.has(word) || VERTEX.has(word))) return 2;
  return words.some((word) => QUANTITY.has(word) || word === 'date') ? 0 : 1;
}

/** 3 for `weight`, 2 for `edge_weight`, 1 for `cost` or `Distance (km)`, otherwise 0. */
export function weightRank(name: string): number {
  const words = WEIGHT.has(name.toLowerCase()) ? ['weight'] : wordsOfName(name);
  if (words.some((word) => WEIGHT.has(word))) return words.length === 1 ? 3 : 2;
  return words.some((word) => QUANTITY.has(word)) ? 1 : 0;
}

/** Numbers that measure nothing. */
export function isBookkeeping(name: string): boolean {
  return name === '#' || wordsOfName(name).some((word) => BOOKKEEPING.has(word));
}

function hasWord(name: string, words: ReadonlySet<string>): boolean {
  return wordsOfName(name).some((word) => words.has(word) || words.has(word.replace(/s$/, '')));
}

/** `link` or `Road ID`: what an edge is called, not one of its ends. */
export function namesConnection(name: string): boolean {
  return hasWord(name, CONNECTION);
}

export function namesCoordinate(name: string): boolean {
  const words = wordsOfName(name).filter((word) => !word.startsWith('coord'));
  return words.length === 1 && COORDINATE.has(words[0]);
}

/** Which side of an assignment a name such as `Employee_ID` or `Jobs` stands for. */
export function sideNamed(name: string): 'doer' | 'work' | undefined {
  const [isDoer, isWork] = [hasWord(name, DOER), hasWord(name, WORK)];
  return isDoer === isWork || weightRank(name) > 0 ? undefined : isDoer ? 'doer' : 'work';
}

export function namesOneWayEnds(source: string, target: string): boolean {
  return (
    /^depends.on$/i.test(target) ||
    ONE_WAY_ENDS.some(([first, second]) => hasWord(source, first) && hasWord(target, second))
  );
}

/** The words that two names share if they differ only in a last `1` and `2`, or `A` and `B`, as in `City A`. */
export function stemOfPair(a: string, b: string): string[] | undefined {
  const [first, second] = [wordsOfName(a), wordsOfName(b)];
  const isPair = /^(1,2|a,b)$/.test(`${first.pop()},${second.pop()}`) && first.join() === second.join();
  return isPair ? first : undefined;
}

/** `station1, station2` or `A, B`, but not `cost1, cost2`. */
export function namesPairOfVertices(a: string, b: string): boolean {
  return (
    /^(u,v|i,j|row,col(umn)?)$/i.test(`${a},${b}`) ||
    (/\p{L}/u.test(a) && (stemOfPair(a, b)?.every((word) => VERTEX.has(word)) ?? false))
  );
}

export function namesTask(name: string): boolean {
  return hasWord(name, TASK);
}

/** `Start` or `Finish date`: when a task happens, not how long it takes. */
export function namesMoment(name: string): boolean {
  return durationRank(name) === 0 && wordsOfName(name).some((word) => /^(start|finish|end|date|due)$/.test(word));
}

/** 3 for `Duration`, 2 for `Remaining duration`, 1 for `Time (weeks)`, otherwise 0. */
export function durationRank(name: string): number {
  const words = wordsOfName(name);
  if (words.some((word) => /^(start|finish|end|date|unit|lag|crash(ed)?|cost)$/.test(word))) return 0;
  if (!hasWord(name, DURATION)) return hasWord(name, TIME) ? 1 : 0;
  return words.every(
    (word) => hasWord(word, DURATION) || hasWord(word, TIME) || /^(original|planned|in)$/.test(word),
  ) && !/imistic|likely/i.test(name)
    ? 3
    : 2;
}

/** Which other tasks a column such as `Immediate predecessors` lists. */
export function linkListNamed(name: string): 'predecessors' | 'successors' | undefined {
  const words = wordsOfName(name);
  if (words.length > 4 || words.some((word) => /^(type|lag|count|number|time|delay)$/.test(word))) return undefined;
  return PREDECESSORS.test(words.join(' '))
    ? 'predecessors'
    : SUCCESSORS.test(words.join(' '))
      ? 'successors'
      : undefined;
}

export function boundNamed(name: string): 'least' | 'most' | undefined {
  const words = wordsOfName(name);
  if (words.some((word) => /^(min(imum)?|lower|lb|lo|low|least)$/.test(word)) && !/\(min\)|.[ _]min$/i.test(name))
    return 'least';
  return words.some((word) => /^(max(imum)?|upper|ub|hi|high|most)$/.test(word)) ? 'most' : undefined;
}

/** 2 for `exchange rate`, 1 for `rate` or `probability`, which multiply only at times, otherwise 0. */
export function rateRank(name: string): number {
  const words = wordsOfName(name).join(' ');
  if (/\b(exchange ?rate|fx|conversion (rate|factor)|wechselkurs)\b/.test(words)) return 2;
  return /\b(rate|bid|ask|kurs|taux|prob(ability)?|reliability|availability|factor)\b/.test(words) ? 1 : 0;
}
