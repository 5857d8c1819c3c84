import { printParseErrorCode, visit } from 'jsonc-parser';
import { checkNesting } from './limits.js';
import { fail } from './messages.js';

/** A number is kept as its text, so that it loses no digit. */
export type Json = string | boolean | null | Json[] | JsonObject;

export class JsonObject extends Map<string, Json> {
  constructor(readonly line: number) {
    super();
  }
}

const NOT_FINITE = /"(?:[^"\\\n]|\\.){0,99999}"|(NaN|-?Infinity)/g;

export function parseJson(written: string): Json {
  // Python writes these without quotes.
  const text = /NaN|Infinity/.test(written)
    ? written.replace(NOT_FINITE, (whole, word) => (word ? `"${whole}"` : whole))
    : written;
  const top: Json[] = [];
  const open: (Json[] | JsonObject)[] = [top];
  let key = '';
  const add = (value: Json) => {
    const parent = open[open.length - 1];
    if (Array.isArray(parent)) parent.push(value);
    else parent.set(key, value);
  };
  const begin = (value: Json[] | JsonObject, line: number) => {
    checkNesting(open.length, line);
    add(value);
    open.push(value);
  };
  const end = () => void open.pop();
  visit(
    text,
    {
      onObjectBegin: (_offset, _length, line) => begin(new JsonObject(line + 1), line + 1),
      onArrayBegin: (_offset, _length, line) => begin([], line + 1),
      onObjectEnd: end,
      onArrayEnd: end,
      onObjectProperty: (name) => void (key = name),
      onLiteralValue: (value: Json | number, offset, length) =>
        add(typeof value === 'number' ? text.slice(offset, offset + length) : value),
      onError: (code, offset, length, line) => {
        if (offset + length >= text.trimEnd().length && open.length > 1)
          fail('the JSON ends too early; it seems truncated', line + 1);
        const words = printParseErrorCode(code).replace(/\B[A-Z]/g, ' $&');
        fail(`the JSON is malformed: ${words.toLowerCase()}`, line + 1);
      },
    },
    { allowTrailingComma: true },
  );
  return top[0];
}
