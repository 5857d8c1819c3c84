import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readPlainXml } from '../../../server/formats/readers/plain-xml.js';
import { XmlDocument } from '../../../server/formats/readers/xml.js';

/** All that a reader could learn of a document, or its error. */
function eventsOf(text: string) {
  const [document, events] = [new XmlDocument(), []];
  const child = (name, attributes) => {
    events.push([name, { ...attributes }, document.line]);
    return document.textOf((content) => events.push([content, document.line]), child);
  };
  try {
    document.walk(text, child);
  } catch (thrown) {
    events.push(thrown.error);
  }
  return events;
}

const SOUND = `<g xmlns:y="u">\n <key id="w" attr.name='a &amp; "b"'/>\n<y:edge\n  source="é" target="&lt;"\t><data>1 &gt; 0</data></y:edge>\n</g>\n`;
const PIECES = [
  ...'<>/="\' \n&;:é1-',
  '',
  '<!-- c -->',
  '<![CDATA[<x>]]>',
  '&#233;',
  '&nbsp;',
  ' id="2"',
  '</g>',
  '<a>',
  '<?p?>',
  ' constructor="x"',
];

test('usual XML is read to its end', () => {
  const text = `<?xml version="1.0"?>\n<!-- made by hand-tools -->\n${SOUND}`;
  const ignore = () => undefined;
  expect(readPlainXml(text, { open: ignore, text: ignore, close: ignore })).toEqual({
    offset: text.length - 1,
    open: undefined,
  });
});

test('whatever the damage, it reads what the full parser alone reads, on the same lines', () => {
  const edits = fc.array(fc.tuple(fc.nat(SOUND.length), fc.nat(3), fc.constantFrom(...PIECES)), { maxLength: 3 });
  fc.assert(
    fc.property(edits, (edits) => {
      const text = edits.reduce(
        (text, [at, length, piece]) => text.slice(0, at) + piece + text.slice(at + length),
        SOUND,
      );
      // Only the full parser takes an instruction other than the declaration.
      expect(eventsOf(`<?xml ?>${text}`)).toEqual(eventsOf(`<?full?>${text}`));
    }),
    { numRuns: Number(process.env.FUZZ_RUNS ?? 1500) },
  );
});
