import { ASSIGNMENTS } from './assignments.js';
import { DISTANCES } from './distances.js';
import { GEXF, MERMAID, MISNAMED, NODE_LINK, PAJEK, TNTP } from './other-formats.js';
import { PLANS } from './plans.js';
import { RATES } from './rates.js';
import { WORKBOOKS } from './workbooks.js';

export const TABLES = { PLANS, RATES, ASSIGNMENTS, DISTANCES };
export const SAMPLES = { ...TABLES, WORKBOOKS, MERMAID, NODE_LINK, GEXF, PAJEK, TNTP, MISNAMED };
