// Which files are compiled together. A partial often relies on what others define before it.
import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { cached } from '../../../data/collections.ts';
import { withoutComments } from './scan.ts';
import { loadsOf, type Sheet, type Sheets, withLoaded } from './sheet.ts';

/** One run of the compiler. */
export interface Unit {
  /** The files whose variables are tokens, as if imported one after another. */
  roots: Sheet[];
  /** What is imported before them, only because they use it. */
  prelude: Sheet[];
}

/** A unit with what it surely needs, and then, in case that fails, with all that it may need. */
export type Attempts = [Unit, ...Unit[]];

const NAME = /(?<![\w.])([$@][\w-]+|\.?[\w-]+(?=\())/g;

const namesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(([, name = '']) => name.replaceAll('_', '-'));

/** The variables, functions and mixins that a file offers to others, those that it defines at all, and those that it uses. */
const namesOf = cached(({ text, statements }: Sheet) => {
  const code = withoutComments(text);
  const outermost = statements.flatMap((statement) => (statement.parent ? [] : statement.text));
  const heads = outermost.map((head) => head.slice(0, 200)).join('\0');
  const offered = namesIn(
    `\0${heads}`,
    /\0(?:@function\s+|@mixin\s+|(?=[$@][\w-]+\s*:|\.[\w-]+\s*\())([$@.]?[\w-]+)/g,
  );
  const parameters = code.match(/@(?:function|mixin|each|for)\b[^{\n]*/g)?.join() ?? '';
  return {
    offered: new Set(offered),
    defined: [
      ...offered,
      ...namesIn(code, /([$@][\w-]+)\s*:/g),
      ...namesIn(parameters, /(\$[\w-]+)/g),
    ],
    used: [...namesIn(code, NAME), ...namesIn(code, /@include\s+([\w-]+)/g)],
    // A function that is missing raises no error, so it counts wherever it stands.
    needed: [
      ...namesIn(withoutComments(outermost.join(';')), NAME),
      ...namesIn(code, /(?<![\w.])([\w-]+)\(/g),
    ],
  };
});

/** The files among `others` that define what `sheets` use and lack, each after those that it needs in turn. */
function providersOf(
  sheets: readonly Sheet[],
  others: readonly Sheet[],
  wanted: 'needed' | 'used',
): Sheet[] {
  if (others.length === 0) return [];
  const all = [...withLoaded(sheets)].map(namesOf);
  const lacking = new Set(all.flatMap((names) => names[wanted]));
  for (const { defined } of all) for (const name of defined) lacking.delete(name);
  const providers = others.filter((other) => {
    const offered = [...withLoaded([other])].flatMap((sheet) => [...namesOf(sheet).offered]);
    return offered.filter((name) => lacking.delete(name)).length > 0;
  });
  const rest = (provider: Sheet) => others.filter((other) => other !== provider);
  return [
    ...new Set(
      providers.flatMap((provider) => [
        ...providersOf([provider], rest(provider), wanted),
        provider,
      ]),
    ),
  ];
}

/** A file that is written for `@use` names all that it needs. */
const isModule = (sheet: Sheet) =>
  loadsOf(sheet).some(({ kind, specifier }) => kind !== 'import' && !specifier.startsWith('sass:'));

/** The files of functions and mixins that lie beside a partial, as Bootstrap's do. */
async function toolsBeside({ path }: Sheet, sheets: Sheets): Promise<Sheet[]> {
  const ending = sheets.language === 'sass' ? 's[ac]ss' : 'less';
  const pattern = new RegExp(`^_?(functions?|mixins?)\\.${ending}$`);
  const names = readdirSync(dirname(path))
    .filter((name) => pattern.test(name))
    .sort();
  const opened = [];
  for (const name of names) opened.push(await sheets.open(join(dirname(path), name)));
  return opened.flatMap((sheet) => sheet ?? []);
}

/**
 * A file that another one loads is read through that one. Of the others, those that are `inOrder`
 * are compiled together, and the rest each by itself. `peers` may supply what they lack.
 */
export async function planUnits(
  files: readonly Sheet[],
  peers: readonly Sheet[],
  inOrder: (sheet: Sheet) => boolean,
  sheets: Sheets,
): Promise<Attempts[]> {
  const roots = new Set(files);
  for (const sheet of files)
    if ([...roots].some((other) => other !== sheet && withLoaded([other]).has(sheet)))
      roots.delete(sheet);

  const groups: Sheet[][] = [];
  const together: Sheet[] = [];
  for (const root of roots) {
    if (!inOrder(root) || isModule(root)) groups.push([root]);
    else if (together.push(root) === 1) groups.push(together);
  }

  const units: Attempts[] = [];
  for (const group of groups) {
    const loaded = withLoaded(group);
    const isOther = (sheet: Sheet) =>
      ![...withLoaded([sheet])].some((one) => group.includes(one)) && !loaded.has(sheet);
    const [first] = group;
    const others =
      first && !isModule(first)
        ? [...new Set([...peers, ...(await toolsBeside(first, sheets))])]
        : [];
    const unitWith = (wanted: 'needed' | 'used') => ({
      roots: group,
      prelude: providersOf(group, others.filter(isOther), wanted),
    });
    const [least, most] = [unitWith('needed'), unitWith('used')];
    units.push(most.prelude.length > least.prelude.length ? [least, most] : [least]);
  }
  return units;
}
