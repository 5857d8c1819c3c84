import { once } from 'node:events';
import { expect, onTestFinished, test } from 'vitest';
import { TestEditor, URI } from '../support/lsp-client.js';

function newEditor() {
  const editor = new TestEditor();
  onTestFinished(() => void editor.server.kill());
  return editor;
}

const framed = (body) => `Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`;
const codeOf = (reply) =>
  reply.then(
    () => 'no error',
    ({ code }) => code,
  );

const position = { line: 0, character: 0 };
const range = { start: position, end: position };
const textDocument = { uri: URI };

/** Every way to spoil one value within `value`. */
function spoiled(value) {
  if (typeof value !== 'object') return [null, {}, typeof value === 'string' ? 7 : '7'];
  const within = Object.keys(value).flatMap((key) =>
    spoiled(value[key]).map((bad) => Object.assign(structuredClone(value), { [key]: bad })),
  );
  return [7, ...within];
}

test('requests before initialize and after shutdown get their codes, and notifications are dropped', async () => {
  const editor = newEditor();
  expect(await codeOf(editor.lenses())).toBe(-32002);
  expect(await codeOf(editor.connection.sendRequest('shutdown'))).toBe(-32002);
  await editor.open('a --');
  expect(await codeOf(editor.connection.sendRequest('initialize', { capabilities: null }))).toBe(-32602);
  await editor.start();
  expect(await editor.lenses()).toBeNull();
  expect(await codeOf(editor.start())).toBe(-32600);
  expect(await codeOf(editor.ask('unheardOf'))).toBe(-32601);
  await editor.connection.sendRequest('shutdown');
  await editor.open('a --');
  expect(await codeOf(editor.lenses())).toBe(-32600);
  await editor.connection.sendNotification('exit');
  expect(await once(editor.server, 'exit')).toEqual([0, null]);
  expect(editor.received).toEqual([]);
});

test('a malformed request is refused with the place of its fault', async () => {
  const editor = await newEditor().start();
  await editor.open('a -- b');
  const requests = {
    'textDocument/hover': { textDocument, position },
    'textDocument/inlayHint': { textDocument, range },
    'textDocument/rename': { textDocument, position, newName: 'c' },
    'textDocument/codeAction': { textDocument, range, context: { diagnostics: [{ range }] } },
    'workspace/executeCommand': { command: 'wgraph.showWitness', arguments: [{ uri: URI, graph: 0 }] },
    'wgraph/focus': { uri: URI, position },
  };
  for (const [method, params] of Object.entries(requests)) {
    expect(await codeOf(editor.connection.sendRequest(method, params))).toBe('no error');
    for (const bad of spoiled(params)) expect(await codeOf(editor.connection.sendRequest(method, bad))).toBe(-32602);
  }
  await expect(editor.ask('hover', { position: { line: 0 } })).rejects.toThrow('params.position.character must be');
});

test('a malformed notification is logged and changes nothing', async () => {
  const editor = await newEditor().start();
  await editor.open('a -- b');
  const notifications = {
    'textDocument/didOpen': { textDocument: { uri: URI, text: 'x' } },
    'textDocument/didChange': { textDocument: { uri: URI, version: 2 }, contentChanges: [{ range, text: 'x -- ' }] },
    'textDocument/didSave': { textDocument },
    'textDocument/didClose': { textDocument },
    '$/cancelRequest': {},
  };
  const all = Object.entries(notifications).flatMap(([method, params]) =>
    [undefined, null, ...spoiled(params)].map((params) => JSON.stringify({ jsonrpc: '2.0', method, params })),
  );
  await editor.lenses();
  editor.server.stdin.write(all.map(framed).join(''));
  expect(await editor.lensTitles()).toContain('2 vertices, 1 edge');
  expect(editor.all('window/logMessage')).toHaveLength(all.length);
  expect(await editor.stop()).toBe(0);
});

test('what is no message at all gets an error, and the end of the input ends the server', async () => {
  const { server } = await newEditor().start();
  let output = '';
  server.stdout.on('data', (chunk) => (output += chunk));
  const bodies = ['{', 'null', '[]', '{"id":{},"method":"shutdown"}', '{"id":5}', '{"id":6,"method":"shutdown"}'];
  server.stdin.end(bodies.map(framed).join(''));
  expect(await once(server, 'close')).toEqual([0, null]);
  expect(output.match(/-32\d+/g)).toEqual(['-32700', '-32600', '-32600', '-32600', '-32600']);
});
