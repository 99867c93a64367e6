import type { Token } from '../../tokens/model.ts';
import { uniqueNames } from '../unique-names.ts';
import { stringLiteral } from './javascript.ts';

export interface Leaf {
  keys: string[];
  value: string;
  about?: Pick<Token, 'description' | 'deprecated'>;
}

interface Branch {
  leaf?: Leaf;
  children: Map<string, Branch>;
}

/** What a module cannot declare, and the names that ours use themselves. */
const TAKEN = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new
  null package private protected public return static super switch this throw true try typeof
  undefined var void while with yield globalThis exports require __esModule __proto__
  JSON Object ThemeStoreOptions createThemeTokens createTokenLookups options theme tokens`.split(
    /\s+/,
  ),
);

/** The name under which a top-level group is exported. */
export function identifierFor(name: string): string {
  const camel = name.replace(/[^\p{ID_Continue}$]+(.?)/gu, (_, next: string) => next.toUpperCase());
  return /^[\p{ID_Start}$_]/u.test(camel) && !TAKEN.has(camel) ? camel : `_${camel}`;
}

function keyFor(name: string): string {
  // Unless it is computed, this key sets the prototype.
  if (name === '__proto__') return '["__proto__"]';
  return /^[a-z_$][\w$]*$/i.test(name) ? name : stringLiteral(name);
}

function commentFor({ leaf }: Branch, indent: string): string {
  const { description = '', deprecated } = leaf?.about ?? {};
  const tag = deprecated ? `@deprecated ${deprecated === true ? '' : deprecated}` : '';
  // A description's own "@" would be read as a tag, or as a bundler's annotation.
  const text = `${description.replaceAll('@', '\\@')} ${tag}`
    .replace(/\s+/g, ' ')
    .replaceAll('*/', '*\\/')
    .trim();
  return text && `${indent}/** ${text} */\n`;
}

function treeOf(leaves: readonly Leaf[]): Branch {
  const root: Branch = { children: new Map() };
  for (const leaf of leaves) {
    let branch = root;
    for (const key of leaf.keys) {
      const child = branch.children.get(key) ?? { children: new Map() };
      branch.children.set(key, child);
      branch = child;
    }
    branch.leaf = leaf;
  }
  return root;
}

function expressionFor({ leaf, children }: Branch, indent: string): string {
  if (leaf && children.size === 0) return stringLiteral(leaf.value);
  const members = [...children];
  if (leaf) {
    let key = '$root';
    while (children.has(key)) key = `$${key}`;
    members.unshift([key, { leaf, children: new Map() }]);
  }
  const inner = `${indent}  `;
  const lines = members.map(
    ([key, child]) =>
      `${commentFor(child, inner)}${inner}${keyFor(key)}: ${expressionFor(child, inner)},\n`,
  );
  return `{\n${lines.join('')}${indent}}`;
}

const groupsOf = (leaves: readonly Leaf[]) => [
  ...uniqueNames([...treeOf(leaves).children], ([key]) => identifierFor(key), '_'),
];

/** A name for one more export of `objectModule(leaves)`. A group that has it keeps it. */
export function freeName(leaves: readonly Leaf[], name: string): string {
  return groupsOf(leaves).some(([, taken]) => taken === name) ? freeName(leaves, `_${name}`) : name;
}

/** Exports each top-level group by itself, so that a bundler can drop the others, and `tokens` with them all. */
export function objectModule(leaves: readonly Leaf[], suffix = ''): string {
  const groups = groupsOf(leaves);
  const exported = groups.map(
    ([[, branch], name]) =>
      `${commentFor(branch, '')}export const ${name} = ${expressionFor(branch, '')}${suffix};\n\n`,
  );
  const members = groups.map(
    ([[key], name]) => `  ${key === name ? name : `${keyFor(key)}: ${name}`},\n`,
  );
  return `${exported.join('')}export const tokens = {\n${members.join('')}}${suffix};\n`;
}
