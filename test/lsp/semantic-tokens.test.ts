import { LEGEND } from '../../server/lsp/semantic-tokens.js';
import { expect, test } from 'vitest';
import { sharedEditor } from './editor.js';

const editor = sharedEditor();

/** Each token as `text:type`, with a ! for a declaration. */
function decoded({ data }) {
  const lines = editor.text.split(/\r?\n/);
  const tokens = [];
  for (let at = 0, line = 0, column = 0; at < data.length; at += 5) {
    const [down, right, length, type, modifiers] = data.slice(at, at + 5);
    [line, column] = [line + down, down > 0 ? right : column + right];
    tokens.push(`${lines[line].slice(column, column + length)}:${LEGEND.tokenTypes[type]}${modifiers ? '!' : ''}`);
  }
  return tokens.join(' ');
}

test.each([
  ['graph path { 1 -- 1 : 1 }', 'graph:keyword! path:type! 1:variable! --:operator 1:variable ::operator 1:number'],
  ['show path path to to', 'show:keyword path:function path:variable to:function to:variable'],
  ['a /* b\r\n\r\nc */ a -> # d', 'a:variable! /* b:comment c */:comment a:variable ->:operator # d:comment'],
  [
    'plan { end of end -> b : 1d }',
    'plan:keyword! end:keyword of:keyword end:variable! ->:operator b:variable! ::operator 1:number d:number',
  ],
  ['rates { fee : 1% }', 'rates:keyword! fee:keyword ::operator 1:number %:number'],
  ['plan; show radius without plan', 'plan:variable! show:keyword radius:function without:keyword plan:variable'],
  ['graph { a } graph { "a" }', 'graph:keyword! a:variable! graph:keyword! "a":variable!'],
])('%j', async (text, expected) => {
  await editor.open(text);
  expect(decoded(await editor.ask('semanticTokens/full'))).toBe(expected);
});

test('a range gets its own tokens only', async () => {
  await editor.open('a // x\na -- b // y\nc // z');
  const range = { start: { line: 1, character: 0 }, end: { line: 2, character: 0 } };
  expect(decoded(await editor.ask('semanticTokens/range', { range }))).toBe(
    'a:variable --:operator b:variable! // y:comment',
  );
});
