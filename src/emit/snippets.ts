import { cssIdent } from '../text/css-text.ts';
import { languageOf } from '../text/style-files.ts';
import type { Token, TokenSystem } from '../tokens/model.ts';
import { definitionsOf, mappingsOf } from '../tokens/query.ts';
import { bareChannels, colorRoleOf, referenceTo } from '../tokens/values.ts';
import { sassName } from './scss.ts';
import { namespaceOf } from './tailwind/namespaces.ts';

/** Tailwind's namespace → the utility that most often reads it. */
const UTILITIES: Record<string, string> = {
  radius: 'rounded',
  spacing: 'p',
  container: 'max-w',
  'font-weight': 'font',
  font: 'font',
  text: 'text',
  shadow: 'shadow',
  ease: 'ease',
  tracking: 'tracking',
  leading: 'leading',
  blur: 'blur',
  animate: 'animate',
  aspect: 'aspect',
  opacity: 'opacity',
  'z-index': 'z',
  'border-width': 'border',
  'transition-duration': 'duration',
};
const COLOR_UTILITIES = { text: 'text', border: 'border', fill: 'bg' };

/** Where a token's name asks for another utility of its namespace. In shadcn/ui, `input` is a border. */
const BY_NAME: [namespace: string, name: RegExp, utility: string][] = [
  ['color', /\bring$/, 'ring'],
  ['color', /^(color-)?input$/, 'border'],
  ['spacing', /height/i, 'h'],
  ['spacing', /width/i, 'w'],
];

/** What Tailwind must be told of a variable, where a utility takes more than one kind of value. */
const HINTS: Record<string, string> = {
  text: 'length:',
  font: 'family-name:',
  'border-width': 'length:',
};

function utilityOf(namespace: string, token: Token): string | undefined {
  const named = BY_NAME.find(([space, pattern]) => space === namespace && pattern.test(token.path));
  if (named) return named[2];
  return namespace === 'color'
    ? COLOR_UTILITIES[colorRoleOf(token) ?? 'fill']
    : UTILITIES[namespace];
}

const isInTheme = (system: TokenSystem, path: string) =>
  definitionsOf(system, path).some(({ definition }) => definition.inTheme);

/** A utility of the token's own name, if `@theme` gives it one. */
function namedUtility(system: TokenSystem, token: Token): string | undefined {
  const mapping = [...mappingsOf(system)].find(([, target]) => target === token.path)?.[0];
  const path = mapping ?? token.path;
  // Tailwind's own `max-w-prose` comes before a theme's.
  if (!isInTheme(system, path) || path === 'container-prose') return undefined;
  const namespace = ['color', ...Object.keys(UTILITIES)].find((name) =>
    path.startsWith(`${name}-`),
  );
  // `--text-hero--line-height` is a part of the utility `text-hero`.
  return (
    namespace && `${utilityOf(namespace, token)}${path.slice(namespace.length).replace(/--.*/, '')}`
  );
}

/** A utility that reads the token's variable, which needs no `@theme`. */
function variableUtility(token: Token): string | undefined {
  const { name = '' } = namespaceOf(token, token.variable.slice(2)) ?? {};
  const utility = token.type === 'typography' ? undefined : utilityOf(name, token);
  if (utility && bareChannels(token)) return `${utility}-[${referenceTo(token)}]`;
  return utility && `${utility}-(${HINTS[name] ?? ''}${token.variable})`;
}

/** How a token is written in Sass and in Tailwind, where the project uses those. */
export function toolSnippets(
  system: TokenSystem,
  token: Token,
  tools = system.data.settings.tools ?? [],
): { label: string; text: string }[] {
  const texts = {
    // Beside real Sass variables, one that only `tokenscope build` would write misleads.
    Sass:
      tools.includes('sass') &&
      languageOf(token.file) !== 'sass' &&
      `$${cssIdent(sassName(token))}`,
    Tailwind: namedUtility(system, token) ?? (tools.includes('tailwind') && variableUtility(token)),
  };
  return Object.entries(texts).flatMap(([label, text]) => (text ? { label, text } : []));
}
