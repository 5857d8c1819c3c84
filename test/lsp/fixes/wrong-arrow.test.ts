import { expect, test } from 'vitest';
import { fixesAt, sharedEditor } from '../editor.js';

const editor = sharedEditor();

test.each([
  [
    'graph G { a |-> b -- c }',
    { 'Change to --': 'graph G { a -- b -- c }', 'Make the whole graph directed': 'digraph G { a -> b -> c }' },
  ],
  [
    'a |-- b; b -> c',
    {
      'Change to ->': 'a -> b; b -> c',
      'Change to <->': 'a <-> b; b -> c',
      'Make the whole graph undirected': 'a -- b; b -- c',
    },
  ],
])('%j', async (text, fixes) => expect(await fixesAt(editor, text)).toEqual(fixes));
