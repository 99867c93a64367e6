import type { Theme } from '../../../tokens/model.ts';
import type { Flavour } from './styled-flavours.ts';
import { isTree, type Tree } from './tree.ts';
import type { ThemeWriter } from './writer.ts';

const isCondition = (key: string) => /^(_[a-z]|base$|default$|[@.[&])/i.test(key);

/** `{ base: 'white', _dark: 'black' }`. A group may have a token named `default`, but none named `_dark`. */
export function isConditional(node: unknown): node is Tree {
  const keys = isTree(node) ? Object.keys(node) : [];
  return (
    keys.some((key) => /^(_[a-z]|[@.[&])/i.test(key)) ||
    (keys.length > 0 && keys.every(isCondition))
  );
}

/** Turns the conditions of semantic tokens into contexts. */
export class Conditions {
  constructor(
    private readonly custom: Tree,
    private readonly flavour: Flavour,
    private readonly writer: ThemeWriter,
  ) {}

  /** The context that a condition stands for. Nothing if it is no theme, as `_hover` and `md` are not. */
  private contextOf(name: string): Theme | undefined {
    if (name === 'base' || name === 'default') return {};
    const evidence = `${this.writer.source.file} has the condition ${name}.`;
    const [, isSystem, scheme] = /^_(os|media)?(light|dark)$/i.exec(name) ?? [];
    if (scheme) {
      const marks = isSystem
        ? { system: { dark: '(prefers-color-scheme: dark)' } }
        : this.flavour.marks;
      this.writer.addAxis(
        { name: 'mode', contexts: ['light', 'dark'], default: 'light', ...marks },
        evidence,
      );
      return { mode: scheme.toLowerCase() };
    }
    const custom = this.custom[name.slice(1)];
    const selector = typeof custom === 'string' ? custom : name;
    const [, key, context] =
      /^&?\[data-([a-z\d-]+)=["']?([\w-]+)["']?\]( &)?$/.exec(selector) ?? [];
    if (!key || !context) return undefined;
    this.writer.addAxis(
      { name: key, contexts: ['default', context], default: 'default', attribute: `data-${key}` },
      evidence,
    );
    return { [key]: context };
  }

  /** Each value of a token, with the contexts that it is for. */
  valuesOf(node: unknown, path: string, when: Theme = {}): [when: Theme, value: unknown][] {
    if (!isConditional(node)) return [[when, node]];
    return Object.entries(node).flatMap(([name, inner]) => {
      const context = this.contextOf(name);
      if (context) return this.valuesOf(inner, path, { ...when, ...context });
      const message = `${path} has a value for "${name}", which is no theme, so that value is left out. To show it, give that condition a selector such as [data-brand=moss] &.`;
      this.writer.warn('skipped-rule', path, message, name);
      return [];
    });
  }
}
