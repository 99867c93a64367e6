import { groupBy } from '../../data/collections.ts';
import type { AxisChange, Difference, TokenChange } from '../../tokens/query.ts';
import { describeContexts } from '../../tokens/themes.ts';
import { type Paint, printable } from '../terminal.ts';

const KINDS = {
  added: { sign: '+', color: 'green', label: 'added' },
  removed: { sign: '-', color: 'red', label: 'removed' },
  changed: { sign: '~', color: 'yellow', label: 'changed' },
  renamed: { sign: '>', color: 'cyan', label: 'likely renamed' },
} as const;

/** Marks a user's text: as itself in a terminal, as code in Markdown. */
type Quote = (text: string) => string;

function sections({ tokens }: Difference): [string, TokenChange[]][] {
  const heading = ({ contexts }: TokenChange) => describeContexts(contexts);
  return [...groupBy(tokens, heading)].sort(([a], [b]) => Number(a > b) - Number(a < b));
}

function axisLine({ axis, added, removed, default: moved }: AxisChange, quote: Quote): string {
  const changes = [
    added.length && `adds ${added.map(quote).join(', ')}`,
    removed.length && `removes ${removed.map(quote).join(', ')}`,
    moved && `defaults to ${quote(moved.after)}, not ${quote(moved.before)}`,
  ];
  return `Axis ${quote(axis)} ${changes.filter(Boolean).join('; ')}`;
}

const nameOf = ({ from, path }: TokenChange, quote: Quote) =>
  from === undefined ? quote(path) : `${quote(from)} → ${quote(path)}`;

/** `2 added, 1 changed`, counting each token once per kind. */
export function summary({ axes, tokens }: Difference): string {
  const counts = Object.entries(KINDS).flatMap(([kind, { label }]) => {
    const { size } = new Set(tokens.filter((entry) => entry.kind === kind).map(({ path }) => path));
    return size ? [`${size} ${label}`] : [];
  });
  return [...counts, ...(axes.length ? ['axes changed'] : [])].join(', ') || 'No differences';
}

export function asText(difference: Difference, paint: Paint): string {
  const line = (entry: TokenChange) => {
    const { kind, field, before, after, via } = entry;
    const values =
      kind === 'changed' ? `${before || '(none)'} → ${after || '(none)'}` : (after ?? before ?? '');
    const name = paint(KINDS[kind].color, `${KINDS[kind].sign} ${nameOf(entry, printable)}`);
    const note = [
      via !== undefined && `via {${via}}`,
      kind === 'renamed' && KINDS.renamed.label,
    ].find(Boolean);
    return `  ${name}  ${field === 'value' ? '' : `${field}: `}${printable(values)}${note ? paint('dim', `  (${printable(note)})`) : ''}`;
  };
  return [
    difference.axes.map((entry) => axisLine(entry, printable)).join('\n'),
    ...sections(difference).map(([heading, entries]) =>
      [paint('bold', printable(heading) || 'Every theme'), ...entries.map(line)].join('\n'),
    ),
  ]
    .filter(Boolean)
    .join('\n\n');
}

/** A code span, in which nothing is markup. In a table, `|` needs escaping even there. */
export function codeSpan(text: string, inTable = false): string {
  if (!text) return '';
  const fence = '`'.repeat(
    Math.max(0, ...[...text.matchAll(/`+/g)].map(([run]) => run.length)) + 1,
  );
  const line = printable(text).replaceAll('\n', ' ');
  const padding = fence.length > 1 ? ' ' : '';
  return `${fence}${padding}${inTable ? line.replace(/(\\*)\|/g, '$1$1\\|') : line}${padding}${fence}`;
}

export function asMarkdown(difference: Difference): string {
  const cell = (text = '') => codeSpan(text, true);
  const row = (entry: TokenChange) => {
    const { kind, field, before, after, via } = entry;
    const change = [
      KINDS[kind].label,
      field !== 'value' && field,
      via !== undefined && `via ${cell(via)}`,
    ]
      .filter(Boolean)
      .join(' ');
    return `| ${nameOf(entry, cell)} | ${change} | ${cell(before)} | ${cell(after)} |`;
  };
  return [
    '## Design tokens',
    `${summary(difference)}.`,
    difference.axes.map((entry) => `- ${axisLine(entry, (text) => codeSpan(text))}`).join('\n'),
    ...sections(difference).flatMap(([heading, entries]) => [
      `### ${codeSpan(heading) || 'Every theme'}`,
      [
        '| Token | Change | Before | After |',
        '| --- | --- | --- | --- |',
        ...entries.map(row),
      ].join('\n'),
    ]),
  ]
    .filter(Boolean)
    .join('\n\n');
}
