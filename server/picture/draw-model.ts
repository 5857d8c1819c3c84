import { domainOf, type List } from '../analysis/domains/domain.js';
import type { GraphModel } from '../analysis/model.js';
import type { Report } from '../analysis/report.js';
import { drawRates } from './rates.js';
import { drawSvg, type Drawn } from './svg.js';
import { drawPlan } from './timeline/draw.js';

/** `solve` gives the whole report. Only a picture that shows answers calls it. */
type Painter = (model: GraphModel, solve: () => Promise<Report>) => Promise<Drawn>;

const drawGraph: Painter = ({ named }) => drawSvg(named);

const PAINTERS: Record<List, Painter> = {
  graphs: drawGraph,
  plans: async (_, solve) => drawPlan(await solve()),
  rates: async (_, solve) => drawRates(await solve()),
};

/** Any kind of problem as an SVG file. */
export const drawModel: Painter = (model, solve) => PAINTERS[domainOf(model).list](model, solve);
