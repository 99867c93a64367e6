import { groupBy } from '../../data/collections.ts';
import { counted } from '../../text/count.ts';
import type { StoryUse } from '../../tokens/query.ts';
import { type Paint, printable } from '../terminal.ts';
import { codeSpan } from './diff.ts';

/** The stories that a change to some tokens would show in. */
export interface Touched {
  stories: StoryUse[];
  /** Global styles use one of the tokens. */
  isGlobal: boolean;
}

const GLOBAL_NOTE = 'Global styles are touched, so any story may change.';

function linesOf({ stories }: Touched, quote: (text: string) => string): string[] {
  return [...groupBy(stories, ({ file }) => file)].map(([file, own]) => {
    const names = own.map(({ name, possible }) => `${quote(name)}${possible ? ' (possibly)' : ''}`);
    return `${quote(file)}: ${names.join(', ')}`;
  });
}

const headingOf = ({ stories, isGlobal }: Touched) =>
  isGlobal && stories.length === 0
    ? 'May touch every story'
    : `Touches ${counted(stories.length, 'story')}`;

export function storiesAsText(touched: Touched, paint: Paint): string {
  const lines = [...linesOf(touched, printable), ...(touched.isGlobal ? [GLOBAL_NOTE] : [])];
  return [paint('bold', headingOf(touched)), ...lines.map((line) => `  ${line}`)].join('\n');
}

export function storiesAsMarkdown(touched: Touched): string {
  const list = linesOf(touched, (text) => codeSpan(text)).map((line) => `- ${line}`);
  return [`### ${headingOf(touched)}`, list.join('\n'), touched.isGlobal && GLOBAL_NOTE]
    .filter(Boolean)
    .join('\n\n');
}
