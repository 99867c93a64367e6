import { textOf } from '../../tokens/values/dialects/css-references.ts';
import { variablesIn } from '../../text/css-variables.ts';
import type { TokenData } from '../../tokens/model.ts';
import { Resolver } from '../../tokens/resolve/resolver.ts';

/** Points a stylesheet's `var(--color-text)` at `color.text`, where another format defines that. */
export function linkVariables(data: TokenData): void {
  const definitions = data.documents.flatMap(({ tokens }) => tokens);
  const fromCss = definitions.filter(({ dialect }) => dialect === 'css');
  if (fromCss.length === 0 || fromCss.length === definitions.length) return;
  const { variables } = new Resolver(data);
  for (const definition of fromCss) {
    const read = variablesIn(textOf(definition));
    const targets = read.flatMap((variable) => {
      const path = variables.ownerOf(variable);
      return path === undefined || path === variable.slice(2) ? [] : [[variable, path] as const];
    });
    if (targets.length) definition.targets = Object.fromEntries(targets);
  }
}
