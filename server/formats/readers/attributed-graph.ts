import { NameTable } from '../../graph/name-table.js';
import { counted } from '../../graph/text.js';
import { isSameName, weightRank } from './column-names.js';
import { Draft, UNIT_WEIGHT } from './draft.js';
import { checkEdgeCount, checkVertexCount } from './limits.js';
import { excerpt, fail, quoted, type Reading } from './messages.js';
import { openQuestion } from './options.js';
import { chooseWeight, DEFAULT_WEIGHT_QUESTION, describe } from './weight-column.js';

/** The values of one edge attribute in the order in which they were set, so that a later one wins. */
interface Attribute {
  readonly name: string;
  readonly edges: number[];
  readonly values: string[];
  readonly lines: number[];
}

/** Of attributes not asked for, this many are kept that sound like a weight, and as many that do not. */
const MOST_CANDIDATES = 16;
const SAMPLE_SIZE = 1000;
const NAMING_ATTRIBUTES = ['label', 'name'];
const ID = 'id';

/** Nodes with ids, and edges with named attributes: what most formats other than tables share. */
export class AttributedGraph {
  name: string | null = null;
  /** Of all weights that are written without one. */
  unit?: string;
  readonly from: number[] = [];
  readonly to: number[] = [];
  private readonly lines: number[] = [];
  private readonly ids = new NameTable();
  private readonly declared: boolean[] = [];
  private readonly nodeNames = new Map<string, Map<number, string>>();
  private readonly attributes = new Map<string, Attribute>();
  private readonly candidates = { likely: 0, unlikely: 0 };

  constructor(private readonly reading: Reading) {}

  /** The node of this id, added at its first mention. */
  node(id: string): number {
    const node = this.ids.add(id);
    if (node === this.declared.length) checkVertexCount(this.declared.push(false));
    return node;
  }

  declareNode(id: string, line: number): number {
    const node = this.node(id);
    if (this.declared[node]) fail(`two nodes have the id ${quoted(id)}`, line);
    this.declared[node] = true;
    return node;
  }

  hasNode(id: string): boolean {
    return this.ids.find(id) !== undefined;
  }

  /** For an edge that is written from its head to its tail. */
  reverse(edge: number): void {
    [this.from[edge], this.to[edge]] = [this.to[edge], this.from[edge]];
  }

  /** A file may declare no node at all, but one that declares some must declare every end of an edge. */
  checkEndsAreDeclared(): void {
    const node = this.declared.indexOf(false);
    if (node < 0 || !this.declared.includes(true)) return;
    const edge = this.from.findIndex((from, edge) => from === node || this.to[edge] === node);
    fail(`this edge ends at ${quoted(this.ids.names[node])}, which is no node's id`, this.lines[edge]);
  }

  /** Whether this attribute may name the vertices. */
  keepsNodeAttribute(name: string): boolean {
    return NAMING_ATTRIBUTES.includes(name.toLowerCase()) || isSameName(name, this.reading.options.names ?? 'name');
  }

  setNodeAttribute(node: number, name: string, value: string): void {
    if (value === '' || !this.keepsNodeAttribute(name)) return;
    const key = name.toLowerCase();
    const names = this.nodeNames.get(key) ?? new Map<number, string>();
    this.nodeNames.set(key, names.set(node, value));
  }

  addEdge(from: number, to: number, line: number): number {
    checkEdgeCount(this.from.length + 1, line);
    this.from.push(from);
    this.to.push(to);
    return this.lines.push(line) - 1;
  }

  /** Whether values of this attribute are kept. Few are, so that memory does not grow with edges times names. */
  keepsEdgeAttribute(name: string): boolean {
    if (this.attributes.has(name)) return true;
    const isAskedFor = isSameName(name, this.reading.options.weight ?? 'weight');
    const kind = weightRank(name) > 0 ? 'likely' : 'unlikely';
    if (name === '' || (!isAskedFor && ++this.candidates[kind] > MOST_CANDIDATES)) return false;
    this.attributes.set(name, { name, edges: [], values: [], lines: [] });
    return true;
  }

  /** An empty value takes an earlier one back. */
  setEdgeAttribute(edge: number, name: string, value: string, line: number): void {
    const attribute =
      this.attributes.get(name) ?? (this.keepsEdgeAttribute(name) ? this.attributes.get(name) : undefined);
    attribute?.edges.push(edge);
    attribute?.values.push(name === 'label' ? withoutCaption(value) : value);
    attribute?.lines.push(line);
  }

  /** `preferredNames`: the node attributes that name the vertices unless the options say otherwise. */
  toDraft(preferredNames: readonly string[] = [], nameOfId = (id: string) => id): Draft {
    const draft = new Draft(this.reading);
    draft.name = this.name;
    draft.unit = this.unit;
    for (const name of this.vertexNames(preferredNames, nameOfId)) draft.vertex(name);
    if (this.from.length === 0) return draft;

    const columns = [...this.attributes.values()]
      .map((attribute) => ({ ...attribute, sample: sampleOf(attribute.values) }))
      .filter(({ values }) => values.length > 0);
    const { column, alternatives } = chooseWeight(columns, this.reading);
    draft.weightAlternatives = alternatives;
    const setting = new Int32Array(this.from.length).fill(-1);
    column?.edges.forEach((edge, index) => (setting[edge] = column.values[index] === '' ? -1 : index));

    const { defaultWeight } = this.reading.options;
    const fallback = (column && defaultWeight) ?? UNIT_WEIGHT;
    setting.forEach((index, edge) => {
      if (column && index >= 0) draft.add(this.from[edge], this.to[edge], column.values[index], column.lines[index]);
      else draft.add(this.from[edge], this.to[edge], fallback, this.lines[edge]);
    });
    const unweighted = setting.filter((index) => index < 0).length;
    if (column && unweighted > 0 && defaultWeight === undefined) {
      this.reading.notes.push({
        message: `gave weight 1 to ${counted(unweighted, 'edge')} without ${describe(column)}`,
        line: this.lines[setting.indexOf(-1)],
        question: DEFAULT_WEIGHT_QUESTION,
      });
    }
    return draft;
  }

  private vertexNames(preferred: readonly string[], nameOfId: (id: string) => string): readonly string[] {
    const { options, notes } = this.reading;
    const ids = this.ids.names;
    const plain = ids.map(nameOfId);
    const byId = plain.every((name, node) => name === ids[node]) || areDistinct(plain) ? plain : ids;
    const usable = new Map([[ID, byId]]);
    for (const [attribute, values] of this.nodeNames) {
      const names = byId.map((id, node) => values.get(node) ?? id);
      if (names.every((name, node) => name === byId[node]) || areDistinct(names)) usable.set(attribute, names);
    }
    const questionWith = (first: string) => {
      const choices = [...new Set([first, ...usable.keys()])].map((attribute) => {
        const examples = usable.get(attribute)?.slice(0, 3).map(excerpt).join(', ');
        return [attribute, `${excerpt(attribute)}: ${examples}`] as const;
      });
      return openQuestion('names', 'What names the vertices?', choices);
    };

    const chosen = options.names?.toLowerCase() ?? preferred.find((attribute) => usable.has(attribute)) ?? ID;
    const names = usable.get(chosen);
    if (!names)
      fail(`the attribute ${quoted(chosen)} gives no distinct names to the nodes`, undefined, questionWith(ID));
    if (options.names !== undefined) return names;
    if (chosen !== ID) {
      // Ids that someone chose may be what they know the vertices by.
      if (byId.some((id, node) => id !== names[node] && !/^[nv]?\d+$/.test(id))) {
        notes.push({ message: `named the vertices by their ${chosen}s`, question: questionWith(chosen) });
      }
      return names;
    }
    const repeating = preferred.find((attribute) => this.nodeNames.has(attribute));
    if (repeating) {
      notes.push({ message: `named the vertices by their ids, since some nodes share a ${repeating}` });
    } else if ([...usable.values()].some((other) => other.some((name, node) => name !== names[node]))) {
      notes.push({ message: 'named the vertices by their ids', question: questionWith(ID) });
    }
    return names;
  }
}

/** A drawing may say what its numbers are, as in `cost: 4` or `w=4`. */
function withoutCaption(label: string): string {
  const [, caption = '', value] = /^(\p{L}{1,20}) ?[:= ] ?([-−]?[.\d].*)$/u.exec(label) ?? [];
  return caption !== '' && weightRank(caption) > 0 ? value : label;
}

function sampleOf(values: readonly string[]): string[] {
  const sample = [];
  for (let index = 0; index < values.length && sample.length < SAMPLE_SIZE; index++) {
    if (values[index] !== '') sample.push(values[index]);
  }
  return sample;
}

function areDistinct(names: readonly string[]): boolean {
  return new Set(names.map((name) => name.normalize('NFC'))).size === names.length;
}
