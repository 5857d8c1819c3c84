import type { ReadMessage } from './messages.js';
import { yesOrNo } from './options.js';

/** A full matrix has a value for every pair, so a zero may be a weight or stand for no edge. */
export function zeroNote(standIn: string | undefined, line: number): ReadMessage {
  const labels = { yes: 'An edge of weight 0', no: 'No edge' };
  return {
    message: `read a 0 in the matrix as ${standIn ? `an edge, since ${standIn} stands for no edge` : 'no edge'}`,
    line,
    question: yesOrNo('zeroEdges', 'What does a 0 in the matrix mean?', labels, standIn !== undefined),
  };
}
