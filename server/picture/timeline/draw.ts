import type { Report } from '../../analysis/report.js';
import { linksAsGraph } from '../../questions/plans/network.js';
import { fitsIn, LARGEST_FIGURE } from '../figure.js';
import { sheetFile } from '../svg-file.js';
import { type Drawn, drawSvg, PAGE_ASPECT, TooLargeToDraw } from '../svg.js';
import { timelineOf } from './from-report.js';
import { timelineSheet } from './markup.js';

/** A whole plan as an SVG file. Where it has no times, its tasks and links are drawn as a graph. */
export async function drawPlan(report: Report): Promise<Drawn> {
  const tasks = linksAsGraph(report.model.named);
  if (!fitsIn(LARGEST_FIGURE, tasks)) throw new TooLargeToDraw(tasks);
  const timeline = timelineOf(report);
  const fault = report.fault();
  const conflict = fault.answer?.weight === null ? undefined : report.describe(fault);
  if (timeline)
    return { svg: sheetFile(timelineSheet(timeline, 1.5 * PAGE_ASPECT), { note: conflict }).svg, notes: [] };
  const { svg, notes } = await drawSvg(tasks);
  return {
    svg,
    notes: [`the plan has no times, so only its links are drawn: ${report.describe(report.entry('finish'))}`, ...notes],
  };
}
