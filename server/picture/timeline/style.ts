import { NAME_SIZE, WEIGHT_SIZE } from '../labels.js';
import type { Palette } from '../style.js';

/** What is critical, or in a conflict, is filled and has a bold name, so that it shows without colour. */
export function timelineStyles({ paper, ink, line, answer, failure }: Palette): string {
  return `
.timeline text, .timeline .vertex text { font-size: ${WEIGHT_SIZE}px; text-anchor: start }
.timeline .vertex .name { font-size: ${NAME_SIZE}px }
.timeline .middle, .timeline .vertex .middle { text-anchor: middle }
.timeline .end { text-anchor: end }
.timeline .aside { stroke: ${paper}; stroke-width: 3; stroke-linejoin: round; paint-order: stroke }
.timeline .strong, .timeline .failure, .critical .name, .conflict .name { font-weight: bold }
.timeline .failure { fill: ${failure} }
.stripe { fill: ${line}; fill-opacity: 0.07 }
.rule { stroke: ${line}; stroke-opacity: 0.25 }
.finish { stroke: ${ink}; stroke-dasharray: 2 3 }
.slack { fill: none; stroke: ${line}; stroke-width: 2.4; stroke-opacity: 0.7 }
.graph .window, .answer .window { stroke-dasharray: 4 3 }
.timeline .lag { stroke-width: 5; font-weight: normal }
.deadline { fill: ${ink}; stroke: ${ink}; stroke-width: 1.6 }
.overrun { fill: ${failure}; fill-opacity: 0.3; stroke: ${failure}; stroke-width: 1.3 }
.timeline .critical .shape, .timeline .critical .arrow { fill: ${answer} }
.timeline .critical .shape, .timeline .critical .line { stroke: ${answer} }
.timeline .conflict .shape, .timeline .conflict .arrow { fill: ${failure} }
.timeline .conflict .shape, .timeline .conflict .line { stroke: ${failure} }
.critical .inside, .conflict .inside { fill: ${paper}; font-weight: bold }
.timeline:not(.graph) .vertex .shape { fill: none }
.timeline.answer .line { stroke-width: 2.6 }
.timeline.answer .arrow { stroke-width: 1.5 }
.timeline.answer .conflict .arrow { stroke: ${failure} }
`;
}
