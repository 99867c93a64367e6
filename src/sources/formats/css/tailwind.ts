import type { Block } from './block.ts';
import type { Declared } from './declarations.ts';

/** In `@theme`, `--color-*: initial` takes back the theme's colours so far, and `--x: initial` one. */
export function applyResets(
  declared: Declared[],
  earlier: readonly Block[],
  replaced: Set<object>,
): Declared[] {
  let kept: Declared[] = [];
  for (const declaration of declared) {
    const { variable, value } = declaration;
    if (value !== 'initial') {
      kept.push(declaration);
      continue;
    }
    replaced.add(declaration.node);
    const stays = (other: Declared) => {
      const isReset = variable.endsWith('*')
        ? other.variable.startsWith(variable.slice(0, -1))
        : other.variable === variable;
      if (isReset) replaced.add(other.node);
      return !isReset;
    };
    kept = kept.filter(stays);
    for (const block of earlier)
      if (block.origin.endsWith('theme')) block.declared = block.declared.filter(stays);
  }
  return kept;
}

/** Writes Tailwind's own functions as it compiles them. */
export function asPlainCss(declared: Declared): Declared {
  const value = declared.value
    .replace(/(?<![\w-])--theme\(/g, 'var(')
    .replace(/(?<![\w-])--spacing\(([^()]*)\)/g, 'calc(var(--spacing) * $1)')
    .replace(/^--alpha\((.*?) ?\/ ?([\d.]+%)\)$/, 'color-mix(in oklab, $1 $2, transparent)');
  return { ...declared, value };
}

/** Whether Tailwind copies the value into its utilities. It does so for shadows and breakpoints in any `@theme`. */
export function isInlined(block: Block, variable: string): boolean {
  return (
    block.isInlined === true ||
    (block.origin.endsWith('theme') && /^--((inset-|text-)?shadow|breakpoint)(-|$)/.test(variable))
  );
}
