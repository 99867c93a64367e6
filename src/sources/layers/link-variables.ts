import { variablesIn } from '../../text/css-variables.ts';
import type { TokenData } from '../../tokens/model.ts';
import { pathOfVariable } from '../../tokens/query.ts';
import { cssOf, holdsCss } from '../../tokens/values.ts';
import { systemSoFar } from './system-so-far.ts';

/** Points a stylesheet's `var(--color-text)` at `color.text`, where another format defines that. */
export function linkVariables(data: TokenData): void {
  if (!data.documents.some(holdsCss)) return;
  const definitions = data.documents.flatMap(({ tokens }) => tokens);
  const fromCss = definitions.filter(({ dialect }) => dialect === 'css');
  if (definitions.every(({ path, variable }) => variable === `--${path}`)) return;
  const system = systemSoFar(data);
  for (const definition of fromCss) {
    const read = variablesIn(cssOf(definition));
    const targets = read.flatMap((variable) => {
      const path = pathOfVariable(system, variable);
      return path === undefined || path === variable.slice(2) ? [] : [[variable, path] as const];
    });
    if (targets.length) definition.targets = Object.fromEntries(targets);
  }
}
