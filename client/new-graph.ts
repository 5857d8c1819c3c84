import { openUntitled } from './untitled.js';

const STARTER = `// An edge is "a -- b : weight". For one-way edges, write "digraph" and "->".
graph Towns {
  Ash -- Birch : 4
  Birch -- Cedar : 3
  Ash -- Cedar : 9
  Cedar -- Elm : 2

  show path Ash to Elm
}
`;

export function newGraph(): Promise<void> {
  return openUntitled(STARTER);
}
