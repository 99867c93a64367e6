import { runModule } from '../run-module.ts';
import { toJson } from './measure.ts';
import { foreignValue, type OnImport, type Parsed, type ParseWarning } from './parser.ts';

/** In `export const theme = …`, the name stands for the whole, and is no part of a token's path. */
function unwrapped(exported: unknown): unknown {
  if (typeof exported !== 'object' || !exported || !('__esModule' in exported)) return exported;
  const [only, other] = Object.entries(exported);
  return only && !other && /^(theme|(design_?)?tokens)$/i.test(only[0]) ? only[1] : exported;
}

/** Tokens that a module exports. Code has no fixed place for a value, so diagnostics name only the file. */
export async function parseModule(text: string, path: string, onImport: OnImport): Promise<Parsed> {
  const warnings: ParseWarning[] = [];
  const value = toJson(unwrapped(await runModule(text, path, onImport)), (keys, kind) =>
    warnings.push(foreignValue(keys, kind)),
  );
  return { value, locate: () => undefined, warnings };
}
