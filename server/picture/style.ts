import { FONT, NAME_SIZE, WEIGHT_SIZE } from './labels.js';
import { timelineStyles } from './timeline/style.js';

/** CSS colours. */
export type Palette = Readonly<
  Record<'paper' | 'ink' | 'line' | 'vertex' | 'outline' | 'answer' | 'answerVertex' | 'failure', string>
>;

export const PRINT_PALETTE: Palette = {
  paper: '#ffffff',
  ink: '#1f2328',
  line: '#77808b',
  vertex: '#eef3fb',
  outline: '#5b7db1',
  answer: '#b45309',
  answerVertex: '#fdf0d5',
  failure: '#cf222e',
};

/** An answer differs in the weight of its lines and letters too, so that it shows without colour. */
export function styleSheet(palette: Palette): string {
  const { paper, ink, line, vertex, outline, answer, answerVertex, failure } = palette;
  return `
text { font-family: ${FONT}; font-size: ${NAME_SIZE}px; fill: ${ink}; white-space: pre }
.vertex text, .weight text { text-anchor: middle }
.weight text { font-size: ${WEIGHT_SIZE}px }
.paper, .plate { fill: ${paper} }
.line { fill: none; stroke: ${line}; stroke-width: 1.3 }
.arrow { fill: ${line} }
.shape { fill: ${vertex}; stroke: ${outline}; stroke-width: 1.3 }
.dense .line { stroke-width: 0.7; stroke-opacity: 0.22 }
.answer .line { stroke: ${answer}; stroke-width: 4 }
.answer .arrow { fill: ${answer}; stroke: ${answer}; stroke-width: 3.6; stroke-linejoin: miter }
.answer .shape { fill: ${answerVertex}; stroke: ${answer}; stroke-width: 2.6 }
.answer .ring { fill: none; stroke: ${answer}; stroke-width: 1.6 }
.answer text { font-weight: bold }
.crossed .line { stroke: ${failure}; stroke-width: 2; stroke-dasharray: 5 4 }
.crossed .arrow { fill: ${failure} }
.crossed .shape { fill: ${paper}; stroke: ${failure}; stroke-width: 2 }
.crossed text { text-decoration: line-through }
.cross { fill: none; stroke: ${failure}; stroke-width: 3.2; stroke-linecap: round }
.left-out .shape { fill: ${paper}; stroke: ${failure}; stroke-width: 2.2; stroke-dasharray: 4 3 }${timelineStyles(palette)}`;
}
