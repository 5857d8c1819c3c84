import { namesIn } from './figure.js';
import type { Box, Point } from './geometry.js';
import { graphMarkup, type Marks, marksMarkup, type Picture } from './markup.js';

/** Anything that is laid out and ready to show, on the screen or in a file. */
export interface Sheet {
  readonly title: string;
  readonly bounds: Box;
  readonly notes: readonly string[];
  /** By name, where the vertices are, so that the next drawing can keep them there. */
  readonly places: ReadonlyMap<string, Point>;
  markup(): string;
  /** The marked elements once more, to lie over the rest. */
  marks(className: string, marks: Marks): string;
}

export function graphSheet(picture: Picture): Sheet {
  const { figure, drawing } = picture;
  return {
    title: figure.title,
    bounds: drawing.bounds,
    notes: drawing.notes,
    places: new Map(namesIn(figure).map((name, at) => [name, drawing.vertices[at]])),
    markup: () => graphMarkup(picture),
    marks: (className, marks) => marksMarkup(picture, className, marks),
  };
}
