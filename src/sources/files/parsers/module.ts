import type { Json } from '../../../data/json.ts';
import type { Foldable } from '../../../tokens/checks.ts';
import { isDesignValue } from '../../../tokens/values.ts';
import { runModule } from '../run-module.ts';
import { toJson } from './measure.ts';
import { foreignValue, type OnImport, type Parsed, type ParseWarning } from './parser.ts';

/** In `export const theme = …`, the name stands for the whole, and is no part of a token's path. */
function unwrapped(exported: unknown): unknown {
  const system = [exported, Object(exported).system].find((one) => Object(one).$$chakra);
  // Chakra's system is a web of functions and maps, beside the config that it was made from.
  if (system) return Object(system)._config;
  if (typeof exported !== 'object' || !exported || !('__esModule' in exported)) return exported;
  const [only, other] = Object.entries(exported);
  return only && !other && /^(theme|(design_?)?tokens)$/i.test(only[0]) ? only[1] : exported;
}

const leavesOf = (value: Json | undefined): unknown[] =>
  typeof value === 'object' && value ? Object.values(value).flatMap(leavesOf) : [value];

/** Beside a default export, a named one is often just a part of it. One with colours or sizes of its own is not. */
function unreadExports(main: Json, others: object): ParseWarning[] {
  const named = Object.entries(others);
  const read = new Set(named.length ? leavesOf(main) : []);
  return named.flatMap(([name, exported]) => {
    const lost = leavesOf(toJson(exported, () => {})).find(
      (leaf) => isDesignValue(leaf) && !read.has(leaf),
    );
    const message = `The export "${name}" holds values such as ${JSON.stringify(lost)}, which are left out, as only the default export is read. Make it a part of that, or remove the default export.`;
    return lost === undefined ? [] : { code: 'unread-value', message, topic: 'export' };
  });
}

/** Tokens that a module exports. Code has no fixed place for a value, so diagnostics name only the file. */
export async function parseModule(text: string, path: string, onImport: OnImport): Promise<Parsed> {
  const warnings: ParseWarning[] = [];
  const { main, others } = await runModule(text, path, onImport);
  const exported = unwrapped(main);
  const value = toJson(exported, (keys, kind) => warnings.push(foreignValue(keys, kind)));
  // A theme object has functions as a matter of course, so these wait until the format is known.
  const leftOut = warnings.map((warning): Foldable => ({ severity: 'warning', ...warning }));
  return {
    value,
    module: { text, exported, leftOut },
    locate: () => undefined,
    warnings: unreadExports(value, others),
  };
}
