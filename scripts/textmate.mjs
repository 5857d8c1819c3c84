// The colours that VS Code shows before the language server has started, and in Markdown, from the grammar's tables.

const scoped = (scope) => ({ name: `${scope}.wgraph` });
const include = (name) => ({ include: `#${name}` });
const escaped = (token) => token.replace(/[.*+?^${}()|[\]\\/]/g, '\\$&');
const isWord = (token) => /^[a-z]/.test(token);

/** A terminal's pattern as Oniguruma takes it. */
const patternOf = (literal) =>
  literal
    .slice(1, literal.lastIndexOf('/'))
    .replace(/\\u(\w{4})/g, '\\x{$1}')
    .replace(/\{0,\d+\}/g, '*');

/** Matches the patterns in turn, and gives each its own colour. */
function sequence(...parts) {
  return {
    match: parts.map(([pattern, , isOptional]) => `(${pattern})${isOptional ? '?' : ''}`).join('\\s*'),
    captures: Object.fromEntries(parts.map(([, capture], index) => [index + 1, capture])),
  };
}

export function textMateGrammar({ places, questions, terminals }) {
  const [name, number, unit] = [terminals.NAME, terminals.NUMBER, terminals.UNIT].map(patternOf);
  const wordEnd = String.raw`(?![\p{L}\p{M}\p{N}_]|[.\-][\p{L}\p{N}_])`;
  const anyOf = (test) => {
    const tokens = new Set(places.filter(test).map(({ token }) => token));
    const patterns = [...tokens].map((token) => (isWord(token) ? token + wordEnd : escaped(token)));
    return `(?:${patterns.sort((a, b) => b.length - a.length).join('|')})`;
  };
  const precedes = (place, token) => place.next.some((index) => places[index].token === token);
  const isSign = ({ token }) => /^\W/.test(token);
  const whatIfWord = anyOf(({ rule, token }) => ['WhatIf', 'Failure'].includes(rule) && isWord(token));

  const [keyword, asked] = [scoped('keyword.control'), scoped('support.function.question')];
  const vertex = [name, { patterns: [include('vertex')] }];
  const quantity = [`${number}(?:\\s*(?!${whatIfWord})(?:${unit}|%))?`, scoped('constant.numeric')];
  const partOf = ({ token }) =>
    ({ NAME: vertex, NUMBER: quantity })[token] ?? [anyOf((place) => place.token === token), asked];
  const failure = [anyOf(({ rule }) => rule === 'Failure'), keyword];
  const headerWord = (test) => [anyOf((place) => place.feature === 'kind' && test(place)), scoped('storage.type')];
  const title = [name, scoped('entity.name.type'), true];
  const side = anyOf(({ feature }) => feature?.includes('Side'));

  return {
    name: 'wgraph',
    scopeName: 'source.wgraph',
    patterns: ['comment', 'header', 'question', 'side', 'arrow', 'weight', 'vertex'].map(include),
    repository: {
      comment: {
        patterns: [
          { ...scoped('comment.line'), match: patternOf(terminals.LINE_COMMENT) },
          { ...scoped('comment.block'), begin: '/\\*', end: '\\*/' },
        ],
      },
      header: {
        patterns: [
          sequence(
            headerWord((place) => precedes(place, 'END')),
            title,
          ),
          sequence(
            headerWord((place) => !precedes(place, 'END')),
            title,
            ['\\{', scoped('punctuation.section')],
          ),
        ],
      },
      question: {
        begin: anyOf(({ rule, token }) => ['Show', 'Expect'].includes(rule) && isWord(token)),
        beginCaptures: { 0: keyword },
        end: '(?=[;}])|$',
        patterns: [
          include('comment'),
          ...questions
            .toSorted((a, b) => b.parts.length - a.parts.length)
            .map(({ parts }) => sequence(...parts.map(partOf))),
          { ...keyword, match: `${failure[0]}(?:\\s+${failure[0]})+` },
          sequence([anyOf(({ rule }) => rule === 'WhatIf'), keyword], vertex),
          sequence([anyOf(({ feature }) => feature === 'arrow'), scoped('keyword.operator.arrow')], vertex),
          sequence(
            [anyOf(({ feature }) => feature === 'operator'), scoped('keyword.operator.comparison')],
            [...quantity, true],
          ),
          include('vertex'),
        ],
      },
      side: { ...keyword, match: `${side}\\s+of${wordEnd}` },
      arrow: { ...scoped('keyword.operator.arrow'), match: anyOf(({ feature }) => feature === 'arrows') },
      weight: sequence(
        [
          anyOf((place) => place.rule === 'Chain' && isSign(place) && precedes(place, 'NUMBER')),
          scoped('punctuation.separator'),
        ],
        [...quantity, true],
      ),
      vertex: {
        patterns: [
          {
            ...scoped('string.quoted.double'),
            begin: '"',
            end: '"|$',
            patterns: [{ ...scoped('constant.character.escape'), match: '\\\\["\\\\]' }],
          },
          { ...scoped('variable.other.vertex'), match: name },
        ],
      },
    },
  };
}
