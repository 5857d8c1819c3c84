import { type Decimal, formatDecimal } from './decimal.js';

/** JSON whose numbers may be exact decimals. Fields that are `undefined` are left out. */
export type Json = null | boolean | number | string | Decimal | readonly Json[] | JsonObject;
export type JsonObject = { readonly [key: string]: Json | undefined };

/** `JSON.stringify` would round decimals to doubles. What holds objects gets a line for each; the rest stays on one. */
export function formatJson(value: Json, indent = ''): string {
  if (typeof value === 'string') return JSON.stringify(value).replace(UNSAFE_IN_TERMINAL, escapeUnit);
  if (value === null || typeof value !== 'object') return String(value);
  if (isDecimal(value)) return formatDecimal(value);
  const inner = `${indent}  `;
  const isList = Array.isArray(value);
  const items = isList
    ? (value as Json[]).map((item) => formatJson(item, inner))
    : Object.entries(value as JsonObject).flatMap(([key, item]) =>
        item === undefined ? [] : `"${key}": ${formatJson(item, inner)}`,
      );
  const [open, close] = isList ? '[]' : '{}';
  if (!Object.values(value).some(holdsObject)) return open + items.join(', ') + close;
  return `${open}\n${inner}${items.join(`,\n${inner}`)}\n${indent}${close}`;
}

const UNSAFE_IN_TERMINAL = /[\u007F-\u009F\u2028-\u202E\u2066-\u2069]/g;

function escapeUnit(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
}

function isDecimal(value: object): value is Decimal {
  return 'digits' in value && typeof value.digits === 'bigint';
}

function holdsObject(value: unknown): boolean {
  if (Array.isArray(value)) return holdsObject(value[0]);
  return typeof value === 'object' && value !== null && !isDecimal(value);
}
