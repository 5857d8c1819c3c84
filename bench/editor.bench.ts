// Through the built server over standard I/O: typing in a large file, and from a save to the diagnostics. The peer is
// the parse alone, in this process. `typing` or `saving` as an argument runs just that part.
import { readWgraph } from '../server/model/read-wgraph.js';
import { FULL_CAPABILITIES, TestEditor } from '../test/support/lsp-client.js';

const SIZES = [100, 10_000, 100_000];
const ROUNDS = 5;
const TYPING_EDGES = 200_000;

/** A grid of about that many edges, with weights up to 10,000 and a comment on every line. Each round changes one. */
function grid(edges: number, round: number): string {
  const side = Math.round(Math.sqrt(edges / 2) + 0.5);
  let state = 1;
  const weight = () => 1 + ((state = (state * 48271) % 2147483647) % 10_000);
  const lines = [`v0 -- v${side + 1} : ${weight() + round}`];
  for (let vertex = 0; vertex < side * side; vertex++) {
    if ((vertex + 1) % side > 0) lines.push(`v${vertex} -- v${vertex + 1} : ${weight()} // east`);
    if (vertex + side < side * side) lines.push(`v${vertex} -- v${vertex + side} : ${weight()} // south`);
  }
  return `graph Grid {\n${lines.join('\n')}\n}\n`;
}

async function timed(work: () => unknown): Promise<number> {
  const start = performance.now();
  await work();
  return performance.now() - start;
}

const median = (times: number[]) => times.toSorted((a, b) => a - b)[times.length >> 1];

async function measure(edges: number) {
  const editor = await new TestEditor().start(FULL_CAPABILITIES);
  await editor.open(grid(edges, 0));
  await editor.diagnostics('diameter');
  const times = { parse: [] as number[], first: [] as number[], all: [] as number[], hover: [] as number[] };
  for (let round = 1; round <= ROUNDS; round++) {
    const text = grid(edges, round);
    await settle(editor);
    times.parse.push(await timed(() => readWgraph(text)));

    // The save follows the edit at once, so the server's own parse counts too.
    await editor.edit(text);
    const start = performance.now();
    await editor.save();
    await editor.diagnostics('shortest-cycle');
    times.first.push(performance.now() - start);
    await editor.diagnostics('diameter');
    times.all.push(performance.now() - start);

    await settle(editor);
    await editor.edit(grid(edges, ROUNDS + round));
    await editor.save();
    await editor.lenses();
    times.hover.push(await timed(() => editor.hover('v5 ')));
  }
  await editor.stop();
  const [parse, first, all, hover] = Object.values(times).map(median);
  return { edges, parse, first, all, hover };
}

async function settle(editor: TestEditor): Promise<void> {
  while ((await editor.lensTitles()).includes('solving…')) await new Promise((resolve) => setTimeout(resolve, 50));
}

/** The solver is off, so that it takes no core from the server. */
async function measureTyping() {
  const text = grid(TYPING_EDGES, 0);
  const editor = await new TestEditor().start(FULL_CAPABILITIES, { analyzeOn: 'request' });
  const line = TYPING_EDGES / 2;
  const requests = {
    hover: () => editor.ask('hover', { position: { line: line + 1, character: 0 } }),
    completion: () => editor.ask('completion', { position: { line, character: 0 } }),
  };
  const times: Record<string, number[]> = {};
  const record = async (name: string, work: () => unknown) => (times[name] ??= []).push(await timed(work));

  await record('first parse: opening to diagnostics', async () => {
    await editor.open(text);
    for (const [name, request] of Object.entries(requests)) await record(`${name} during the first parse`, request);
    if (editor.latestCodes()) throw new Error('the replies came only after the parse');
    await editor.diagnostics();
  });

  /** Sends the change alone: the test client's own search for it would take longer than the server's work. */
  const type = (added: string, removed = 0) =>
    editor.connection.sendNotification('textDocument/didChange', {
      textDocument: { uri: editor.uri, version: ++editor.version },
      contentChanges: [{ range: { start: { line, character: 0 }, end: { line, character: removed } }, text: added }],
    });
  const slips = { syntax: '-- ', 'unknown-vertex': 'show eccentricity v;' };
  for (let round = 0; round < ROUNDS; round++) {
    for (const [code, slip] of Object.entries(slips)) {
      await record(`keystroke to its error (${code})`, () => type(slip).then(() => editor.diagnostics(code)));
      await type('', slip.length).then(() => editor.diagnostics());
    }
    for (const [name, request] of Object.entries(requests)) {
      await record(`${name} right after a keystroke`, () => type('x').then(request));
      await type('', 1).then(() => editor.diagnostics());
    }
  }
  await editor.stop();

  const [firstParse] = times['first parse: opening to diagnostics'];
  console.log(`Typing at ${TYPING_EDGES} edges; keystrokes are the median of ${ROUNDS}:`);
  const row = (found: number[]) => ({
    milliseconds: Math.round(median(found)),
    'first parse / this': Number((firstParse / median(found)).toFixed(1)),
  });
  console.table(Object.fromEntries(Object.entries(times).map(([name, found]) => [name, row(found)])));
}

async function measureSaving() {
  const rows = [];
  for (const edges of SIZES) rows.push(await measure(edges));
  console.log(`Milliseconds, the median of ${ROUNDS} saves:`);
  console.table(
    rows.map(({ edges, parse, first, all, hover }) => ({
      edges,
      'parse alone': Math.round(parse),
      'save to shortest cycle': Math.round(first),
      'save to all diagnostics': Math.round(all),
      'all / parse': Number((all / parse).toFixed(1)),
      'hover while solving': Math.round(hover),
    })),
  );
}

if (!process.argv.includes('saving')) await measureTyping();
if (!process.argv.includes('typing')) await measureSaving();
