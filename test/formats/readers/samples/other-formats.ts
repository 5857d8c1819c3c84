import { samplesOf } from '../support.js';

const chart = (body: string) => `flowchart LR\n${body}\n`;

export const MERMAID = samplesOf('a.mmd', [
  [
    'every way to label a link',
    chart('a -->|1| b -- 2 --> c\nc ==3==> d -. "4" .-> e; e--->|-5|f'),
    'a->b:1, b->c:2, c->d:3, d->e:4, e->f:-5',
  ],
  ['links without heads', chart('a ---|1| b <-->|2| c'), 'a--b:1, b--c:2'],
  ['both kinds of link', chart('a -->|1| b ---|2| c'), 'a->b:1, b->c:2, c->b:2'],
  ['several ends', chart('a & b -->|2| c & d'), 'a->c:2, a->d:2, b->c:2, b->d:2'],
  [
    'shapes',
    chart('A[("DB (main)")] --> B{{Go}} --> C>x]:::hot --> D@{ shape: rect, label: "y" }'),
    'DB (main)->Go:1, Go->x:1, x->y:1',
    { says: /--names id/ },
  ],
  ['entities and breaks', chart('A["a#quot;<br/>b#35;"] --- r-1'), 'a" b#--r-1:1'],
  ['units', chart('a ---|10 ms| b ---|"1s"| c'), 'a--b:10, b--c:1000 in ms'],
  ['captions', chart('a -->|cost: 4| b -->|w=5| c'), 'a->b:4, b->c:5'],
  ['words as labels', chart('a -->|yes| b'), 'a->b:1', { says: /found no weights/ }],
  [
    'what only draws',
    `---\ntitle: T\n---\n%%{init: {}}%%\n${chart('subgraph s [S]\ndirection TB\na --> b %% c\nend\nb ~~~ c\nclassDef k fill:#f96;\nlinkStyle 0 stroke:red')}`,
    'a->b:1, c',
  ],
  [
    'another diagram',
    'sequenceDiagram\n  A->>B: hi',
    `1: of Mermaid's diagrams only flowcharts are read, not "sequenceDiagram"`,
  ],
  ['a broken link', chart('a --> b\nb -> c'), /^3: expected a link/],
]).concat(
  samplesOf('notes.md', [
    [
      'Markdown',
      `# Notes\n\n\`\`\`mermaid\n${chart('a -->|2| b')}\`\`\`\n\n\`\`\`mermaid\n${chart('c --- d')}\`\`\``,
      'a->b:2 | c--d:1',
    ],
  ]),
);

const json = JSON.stringify;
const ab = { source: 'a', target: 'b' };
const nodes = [{ id: 'a' }, { id: 'b' }];
const wrapped = (elements: object[]) => elements.map((data) => ({ data }));

export const NODE_LINK = samplesOf('a.json', [
  [
    'NetworkX',
    json({ directed: true, graph: {}, nodes: [...nodes, { id: 'c' }], links: [{ ...ab, weight: 3, key: 0 }] }),
    'a->b:3, c',
  ],
  [
    'NetworkX with tuples',
    json({ directed: false, nodes: [{ id: [0, 1] }, { id: 2 }], edges: [{ source: [0, 1], target: 2 }] }),
    '(0, 1)--2:1',
  ],
  ['D3', json({ nodes, links: [{ ...ab, value: 8 }] }), 'a--b:8', { says: /--directed/ }],
  [
    'D3 by place',
    json({ nodes: [{ name: 'a' }, { name: 'b' }], links: [{ source: 1, target: 0, value: 8 }] }),
    'b--a:8',
  ],
  ['D3 after a simulation', json({ nodes, links: [{ source: nodes[0], target: nodes[1], index: 0 }] }), 'a--b:1'],
  [
    'graphology',
    json({
      options: { type: 'mixed' },
      nodes: [{ key: 'a' }, { key: 'b' }],
      edges: [
        { ...ab, attributes: { weight: 2 } },
        { ...ab, attributes: { weight: 3 }, undirected: true },
      ],
    }),
    'a->b:2, a->b:3, b->a:3',
  ],
  [
    'Cytoscape',
    json({ elements: { nodes: wrapped(nodes), edges: wrapped([{ id: 'e', ...ab, weight: 3 }]) } }),
    'a--b:3',
  ],
  ['Cytoscape in one list', json(wrapped([...nodes, { ...ab, weight: '3' }])), 'a--b:3'],
  [
    "Cytoscape's desktop program",
    json({
      elements: {
        nodes: wrapped([
          { id: '6', SUID: 6, name: 'a' },
          { id: '7', SUID: 7, name: 'b' },
        ]),
        edges: wrapped([{ source: '6', target: '7', SUID: 8, km: 4 }]),
      },
    }),
    'a--b:4',
  ],
  ['the JSON Graph Format', json({ graphs: [{ directed: true, nodes: { a: {}, b: {} }, edges: [ab] }] }), 'a->b:1'],
  [
    'links as arrays',
    json({
      vertices: ['a', 'b', 'c'],
      edges: [
        ['a', 'b', 3],
        ['b', 'c', { weight: 4 }],
      ],
    }),
    'a--b:3, b--c:4',
  ],
  [
    'more digits than a double',
    '{"links":[{"from":"a","to":"b","weight":0.12345678901234567891}]}',
    'a--b:0.12345678901234567891',
  ],
  ["Python's NaN", '{"links":[\n{"source":"a","target":"b","weight":NaN}]}', '2: the weight "NaN" is not a number'],
  ['an unknown node', json({ nodes, links: [{ source: 'a', target: 'z' }] }), /ends at "z", which is no node's id/],
  ['cut short', '{"links":[\n{"source":"a"', /^2: .* truncated/],
  ['no graph', '{"name":"x"}', /this JSON is not a graph/],
]);

const gexf = (graph: string, edges: string, head = '') =>
  `<gexf xmlns="http://gexf.net/1.3"><graph ${graph}>${head}\n<nodes><node id="0" label="a"><viz:size value="3"/></node><node id="1" label="b"/></nodes>\n<edges>${edges}</edges></graph></gexf>`;
const KM =
  '<attributes class="edge"><attribute id="0" title="km" type="float"><default>7</default></attribute></attributes>';

export const GEXF = samplesOf('a.gexf', [
  ['undirected by default', gexf('', '<edge source="0" target="1" weight="2.5"/>'), 'a--b:2.5'],
  [
    'mixed',
    gexf('defaultedgetype="directed"', '<edge source="0" target="1"/><edge source="1" target="0" type="mutual"/>'),
    'a->b:1, b->a:1, a->b:1',
  ],
  [
    'an attribute with a default',
    gexf(
      '',
      '<edge source="0" target="1"><attvalues><attvalue for="0" value="4"/></attvalues></edge><edge source="1" target="1"/>',
      KM,
    ),
    'a--b:4, b--b:7',
  ],
  [
    'a graph that changes',
    gexf('mode="dynamic"', '<edge source="0" target="1"/>'),
    'a--b:1',
    { says: /changes over time/ },
  ],
  ['an edge without an end', gexf('', '<edge source="0"/>'), '3: this <edge> has no target'],
]);

export const PAJEK = samplesOf('a.net', [
  [
    'arcs and edges',
    '% c\n*Vertices 3\n1 "New York" 0.1 0.2 ic Red\n2 b\n*Arcs\n1 2 4 c Blue\n*Edges\n2 3 1.5',
    'New York->b:4, b->3:1.5, 3->b:1.5',
  ],
  ['no arcs under their heading', '/* c */\n*Vertices 2\n*Arcs\n*Edges\n1 2 3', '1--2:3'],
  ['lists', '*vertices 4\n*edgeslist\n1 2 3', '1--2:1, 1--3:1, 4'],
  ['a matrix', '*Vertices 2\n*Matrix\n0 3\n4 0', '1->2:3, 2->1:4'],
  ['two modes', '*Vertices 3 1\n*Matrix\n5 6', '1--2:5, 1--3:6'],
  [
    'a project',
    '*Network one\n*Vertices 2\n*Arcs\n1 2 3\n*Partition p\n*Vertices 2\n1\n2\n*Network two\n*Vertices 1',
    '1->2:3 | 1',
  ],
  ['an unknown vertex', '*Vertices 2\n*Arcs\n1 3 1', '3: expected a vertex from 1 to 2, found "3"'],
]);

const tntp = (links: number) =>
  `<NUMBER OF NODES> 3\n<NUMBER OF LINKS> ${links}\n<END OF METADATA>\n\n~\tinit_node\tterm_node\tcapacity\tlength\t;\n\t1\t2\t900\t6\t;\n\t2\t3\t800\t4\t;\n`;

export const TNTP = samplesOf('a_net.tntp', [
  ['roads', tntp(2), '1->2:6, 2->3:4', { options: { weight: 'length' } }],
  ['several weights', tntp(2), /the weight could be/],
  ['cut short', tntp(3), /^2: the file declares 3 links but holds 2/],
]);

export const MISNAMED = [
  ...samplesOf('a.csv', [['DOT as CSV', 'digraph { a -> b [weight=2] }', 'a->b:2', { says: /despite its extension/ }]]),
  ...samplesOf('a.xlsx', [['CSV as a workbook', 'a,b,1\nb,c,2\n', 'a--b:1, b--c:2']]),
  ...samplesOf('a.gml', [['JSON as GML', json({ nodes, links: [ab] }), 'a--b:1']]),
  ...samplesOf('a.txt', [
    ['GDF', 'nodedef>name VARCHAR\na\n', /^-: GDF files are not supported/],
    ['UCINET', 'DL n=2\ndata:\n0 1\n1 0', /^-: UCINET DL files/],
    ['HTML', '<!DOCTYPE html><table></table>', /^-: HTML files/],
    ['JSON Lines', `${json(ab)}\n${json(ab)}`, /^-: JSON Lines files/],
    ['Primavera', 'ERMHDR\t19.12\n', /^-: Primavera XER files/],
    ['Microsoft Project', '<?xml version="1.0"?>\n<Project/>', /^-: Microsoft Project XML files/],
    ['an old workbook', Buffer.from('d0cf11e0a1b11ae1', 'hex'), /an \.xls, .* save the sheet as \.xlsx or CSV/],
  ]),
];
