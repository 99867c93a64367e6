import { groupBy } from '../../../data/collections.ts';
import { isJsonObject } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import { asReference } from '../../../tokens/values.ts';

const isItalic = ({ value }: Definition) => typeof value === 'string' && /italic$/i.test(value);

/**
 * A weight token of "Bold Italic" resolves to 700, so typography that refers to it is given the
 * slant here, provided that every set agrees on it.
 */
export function carryItalics(definitions: readonly Definition[]): void {
  const byPath = groupBy(definitions, ({ path }) => path);
  const isAlwaysItalic = (path: string) => {
    const paths = new Set([path]);
    for (const next of paths) {
      for (const definition of byPath.get(next) ?? []) {
        const target = asReference(definition.value)?.path;
        if (target !== undefined) paths.add(target);
        else if (!isItalic(definition)) return false;
      }
    }
    return true;
  };
  for (const { type, value } of definitions) {
    if (type !== 'typography' || !isJsonObject(value)) continue;
    const weight = asReference(value.fontWeight)?.path;
    if (weight !== undefined && isAlwaysItalic(weight)) value.fontStyle ??= 'italic';
  }
}
