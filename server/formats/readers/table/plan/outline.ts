import type { TableColumn } from '../edge-columns.js';
import type { Row } from '../rows.js';

/** More levels than any planning tool has. */
const DEEPEST_LEVEL = 50;

/**
 * By task: the tasks that it stands for. That is itself, unless deeper rows follow it, by an outline level or a number
 * such as `1.2.1`. It is then a summary, whose duration only repeats theirs.
 */
export function outlineOf(tasks: readonly Row[], columns: readonly TableColumn[]): number[][] {
  const levels = columns.find(({ name }) => /^(outline[ _]?level|indent(ation)?|gliederungsebene)$/i.test(name));
  const numbers = columns.find(({ name }) => /^(wbs|outline[ _]?number)$/i.test(name));
  const cellOf = (task: number, { index }: TableColumn) => tasks[task].cells[index] ?? '';
  const contains = (summary: number, task: number) =>
    levels
      ? Number(cellOf(task, levels)) > Number(cellOf(summary, levels) || Infinity)
      : numbers !== undefined && cellOf(task, numbers).startsWith(`${cellOf(summary, numbers)}.`);

  const leaves = tasks.map((): number[] => []);
  let open: number[] = [];
  tasks.forEach((_, task) => {
    open = open.filter((summary) => contains(summary, task));
    const isSummary = task + 1 < tasks.length && open.length < DEEPEST_LEVEL && contains(task, task + 1);
    if (isSummary) open.push(task);
    else for (const owner of [...open, task]) leaves[owner].push(task);
  });
  return leaves;
}
