import { splitTopLevel } from '../../../text/css-scanner.ts';
import { variablesIn } from '../../../text/css-variables.ts';
import type { Definition } from '../../../tokens/model.ts';
import type { Block } from './block.ts';

const ROLES = [
  { role: 'background', properties: ['background', 'background-color'], utility: 'bg-' },
  { role: 'text', properties: ['color'], utility: 'text-' },
] as const;

/** Variable → what it colours, from the rules for `html` and `body`, and Tailwind's `@apply` in them. */
export function pageColors(blocks: readonly Block[]): Map<string, Definition['paints']> {
  const colors = new Map<string, Definition['paints']>();
  for (const { selector, properties, conditions } of blocks) {
    if (properties.size === 0 || conditions.unknown || !/html|body|:root/.test(selector)) continue;
    if (!splitTopLevel(selector, ',').some((one) => /^(html|body|:root)$/.test(one))) continue;
    const utilities = properties.get('@apply')?.split(/\s+/) ?? [];
    for (const { role, properties: names, utility } of ROLES) {
      const read = names.flatMap((name) => variablesIn(properties.get(name) ?? ''));
      const applied = utilities
        .filter((name) => name.startsWith(utility))
        .map((name) => `--color-${name.slice(utility.length)}`);
      for (const variable of [...read, ...applied]) colors.set(variable, role);
    }
  }
  return colors;
}
