import { fileURLToPath } from 'node:url';
import { loadTokens } from '../../src/node.ts';
import type { Axis, Theme, TokenSystem } from '../../src/tokens/model.ts';
import demoConfig from '../../tokenscope.config.ts';

const cwd = fileURLToPath(new URL('../..', import.meta.url));

/** The resolver of a system in the `dtcg-examples` package, such as `github-primer`. */
export function exampleResolver(name: string): URL {
  return new URL(`../../node_modules/dtcg-examples/${name}.resolver.json`, import.meta.url);
}

export function loadExample(name: string): Promise<TokenSystem> {
  return loadTokens({ resolver: fileURLToPath(exampleResolver(name)) }, { cwd });
}

export function loadDemo(): Promise<TokenSystem> {
  return loadTokens(demoConfig, { cwd });
}

export function allThemes(axes: readonly Axis[]): Theme[] {
  return axes.reduce<Theme[]>(
    (themes, { name, contexts }) =>
      themes.flatMap((theme) => contexts.map((context) => ({ ...theme, [name]: context }))),
    [{}],
  );
}
