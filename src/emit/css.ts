import { cssIdent } from '../tokens/css-text.ts';
import type { TokenSystem } from '../tokens/model.ts';
import { resolverOf } from '../tokens/resolver.ts';
import { rulesOf } from './rules.ts';
import { Selectors } from './selectors.ts';

/**
 * The stylesheet for all themes. `:root` is the default theme, and an element with the axes'
 * attributes is a complete theme of its own, inside any other.
 */
export function toCss({ data }: TokenSystem): string {
  const selectors = new Selectors(data, resolverOf(data).space);
  return rulesOf(data)
    .map(({ regions, declarations }) => {
      const lines = [...declarations].map(
        ([variable, value]) => `  ${cssIdent(variable)}: ${value};\n`,
      );
      return `${selectors.of(regions)} {\n${lines.join('')}}\n`;
    })
    .join('\n');
}
