import { readWgraph } from '../../server/model/read-wgraph.js';

/** Each problem of the text as `[code, the text it marks, message]`. */
export function problemsIn(text) {
  return readWgraph(text).problems.map(({ code, span, message }) => [code, text.slice(span.offset, span.end), message]);
}
