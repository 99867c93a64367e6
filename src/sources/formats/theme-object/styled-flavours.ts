// The libraries of the styled-system family differ in how they name variables and mark a mode.
import { kebab } from '../../../text/names.ts';
import type { Axis } from '../../../tokens/model.ts';
import type { SourceFile } from '../../files/source.ts';
import { type Tree, treeAt } from './tree.ts';
import type { Keys } from './writer.ts';

export interface Flavour {
  /** The variable that the library declares for a token, if it declares one. */
  variableOf?: (keys: Keys) => string | undefined;
  /** Where it looks for the mode. */
  marks?: Partial<Axis>;
}

const joined = (prefix: string, names: Keys) => `--${[prefix, ...names].filter(Boolean).join('-')}`;
const textOf = (value: unknown) => (typeof value === 'string' ? value : undefined);

/** Chakra UI 3 and Panda CSS. */
function dashed(prefix: string): Flavour {
  const dash = (key: string) => (/[A-Z]/.test(key) ? kebab(key) : key);
  return {
    variableOf: (keys) => joined(prefix, keys.filter((key) => key !== 'DEFAULT').map(dash)),
    marks: { attribute: 'class' },
  };
}

/** `exported` is a theme, or a config that has one under `theme`. `hasWrappers` says that its tokens are below such a key. */
export function flavourOf(exported: Tree, hasWrappers: boolean, { module }: SourceFile): Flavour {
  const mentions = (name: string) => module?.text.includes(name) ?? false;
  const config = treeAt(exported, 'config');

  if (hasWrappers && ('cssVarsPrefix' in exported || mentions('@chakra-ui/')))
    return dashed(textOf(exported.cssVarsPrefix) ?? 'chakra');
  if (hasWrappers && ('outdir' in exported || 'include' in exported || mentions('@pandacss/')))
    return dashed(textOf(exported.prefix) ?? textOf(treeAt(exported, 'prefix').cssVar) ?? '');
  if ('cssVarPrefix' in config || 'initialColorMode' in config || mentions('@chakra-ui/')) {
    const prefix = textOf(config.cssVarPrefix) ?? 'chakra';
    return {
      variableOf: (keys) => joined(prefix, keys).replace(/[.\s]/g, '-'),
      marks: { attribute: 'data-theme' },
    };
  }
  if ('modes' in treeAt(exported.theme ?? exported, 'colors') || mentions('theme-ui')) {
    const variableOf = (keys: Keys) =>
      keys[0] === 'colors'
        ? joined(
            'theme-ui',
            keys.filter((key) => key !== '__default'),
          )
        : undefined;
    return { variableOf };
  }
  return {};
}
