// Every question. Each is exported under its kind, which is its type in the grammar with a small first letter.
export * from './cycles/cycle-through.js';
export * from './cycles/cycles-within.js';
export * from './cycles/further-negative-cycles.js';
export { negativeCycle } from './cycles/negative-cycle.js';
export * from './cycles/shortest-cycle.js';

export * from './distances/diameter.js';
export * from './distances/eccentricity.js';
export * from './distances/largest-component.js';
export * from './distances/longest-path.js';
export * from './distances/path.js';
export * from './distances/radius.js';
export * from './distances/second-path.js';

export * from './matchings/pairing.js';
export * from './matchings/partial-matching.js';
export * from './matchings/perfect-matching.js';
export * from './matchings/second-matching.js';

export * from './components.js';
export * from './cut-off.js';

export * from './rates/best-cycle.js';
export * from './rates/conversion.js';
export * from './rates/gaining-cycle.js';
export { remedies } from './rates/remedies.js';
export * from './rates/round-trip.js';

export { conflict, furtherConflicts } from './plans/conflict.js';
export * from './plans/eased-finish.js';
export { earliest, finish, latest, slack } from './plans/finish.js';
