// The differences as text, Markdown and JSON.
import { LISTS } from '../../analysis/domains/domain.js';
import { formatJson, type JsonObject } from '../../graph/json.js';
import { counted, escapeMarkdown, visible, withAside } from '../../graph/text.js';
import { type Change, kindOf } from './change.js';
import type { Difference } from './compare.js';

/** Of the answers, and again of the content, so that a comment on a pull request stays short enough to post. */
const MOST_LINES = 50;

const NOTHING = 'no edge or answer differs';
const SAME_ANSWERS = 'no answer differs';

export function asText(differences: readonly Difference[], label?: string): string {
  if (differences.length === 0) return labelled(NOTHING, label);
  const sections = differences.map((difference) => {
    const lines = (changes: readonly Change[]) => [
      ...changes.slice(0, MOST_LINES).map((change) => lineOf(change, kindOf(difference) !== 'changed')),
      ...omission(changes),
    ];
    const answers = [...(difference.answersDiffer ? [] : [SAME_ANSWERS]), ...lines(difference.answers)];
    return [headingOf(difference, label), ...answers, ...lines(contentOf(difference))].join('\n  ');
  });
  return sections.join('\n\n');
}

function lineOf(change: Change, isOfWholeGraph: boolean): string {
  const { label, old, new: current } = change;
  if (old && current) return `${label} ${old.text} → ${current.text}`;
  const text = (old ?? current)?.text;
  return isOfWholeGraph ? `${label} ${text}` : withAside(`${label} ${kindOf(change)}`, text);
}

export function asMarkdown(differences: readonly Difference[], label?: string): string {
  if (differences.length === 0) return escapeMarkdown(labelled(NOTHING, label));
  const blocks = differences.flatMap((difference) => {
    return [
      `### ${escapeMarkdown(headingOf(difference, label))}`,
      ...(difference.answersDiffer ? [] : ['No answer differs.']),
      ...tableOf('Answer', difference.answers),
      ...tableOf('Change', contentOf(difference)),
    ];
  });
  return `${blocks.join('\n\n')}\n`;
}

function tableOf(heading: string, changes: readonly Change[]): string[] {
  if (changes.length === 0) return [];
  const rows = changes.slice(0, MOST_LINES).map((change) => {
    const { label, old, new: current } = change;
    const kind = kindOf(change);
    const cells = [kind === 'changed' ? label : `${label} ${kind}`, old?.text ?? '', current?.text ?? ''];
    return heading === 'Answer' ? [...cells, current?.detail ?? ''] : cells;
  });
  const headings = [heading, 'Before', 'After', ...(heading === 'Answer' ? ['In full'] : [])];
  const lines = [headings, headings.map(() => '---'), ...rows].map(
    (cells) => `| ${cells.map(escapeMarkdown).join(' | ')} |`,
  );
  return [lines.join('\n'), ...omission(changes)];
}

export function asJson(differences: readonly Difference[], label?: string): string {
  const lists = LISTS.map((list) => [
    list,
    differences.filter(({ report }) => report.domain.list === list).map(toJson),
  ]);
  return formatJson({
    label,
    answersDiffer: differences.some(({ answersDiffer }) => answersDiffer),
    ...Object.fromEntries(lists),
  });
}

function toJson(difference: Difference): JsonObject {
  const [old, current] = [difference.old, difference.new].map((report) =>
    report ? { name: report.model.named.name, unit: report.model.named.measure ?? null } : null,
  );
  const lists = (['answers', 'settings', 'vertices', 'edges'] as const).map((list) => [
    list,
    difference[list].map((change) => ({
      ...change.identity,
      change: kindOf(change),
      old: change.old?.json ?? null,
      new: change.new?.json ?? null,
    })),
  ]);
  return {
    name: difference.report.model.named.name,
    change: kindOf(difference),
    old,
    new: current,
    ...Object.fromEntries(lists),
  };
}

function headingOf(difference: Difference, label: string | undefined): string {
  const { old, report } = difference;
  const [kind, title] = [kindOf(difference), report.wording.title()];
  if (kind !== 'changed') return labelled(`${title} ${kind} (${report.wording.size()})`, label);
  return labelled(old && old.wording.title() !== title ? `${old.wording.title()} → ${title}` : title, label);
}

function labelled(text: string, label: string | undefined): string {
  return label === undefined ? text : `${visible(label)}: ${text}`;
}

function contentOf({ settings, vertices, edges }: Difference): Change[] {
  return [...settings, ...vertices, ...edges];
}

function omission({ length }: readonly Change[]): string[] {
  return length > MOST_LINES ? [`… and ${counted(length - MOST_LINES, 'more', 'more')}; --json lists all`] : [];
}
