import { dirname } from 'node:path';
import { UnreadableFile } from '../source.ts';
import { foreignValue, type Notice, type Parsed } from './parser.ts';
import { toJson } from './measure.ts';

/** Runs a JavaScript or TypeScript module afresh, and gives its default export, or else all of them. */
export async function runModule(text: string, path: string): Promise<unknown> {
  const { createJiti } = await import('jiti');
  const jiti = createJiti(path, { moduleCache: false, fsCache: false, interopDefault: false });
  try {
    // Node's own loader would keep the first version of the file for good.
    const exported = await jiti.evalModule(text, {
      filename: path,
      async: true,
      forceTranspile: true,
    });
    return typeof exported === 'object' && exported && 'default' in exported
      ? await exported.default
      : exported;
  } catch (error) {
    const [message, stack] =
      error instanceof Error ? [error.message, error.stack] : [String(error), ''];
    const [, line, column] =
      /^:(\d+):(\d+)/.exec(`${message}\n${stack}`.split(path)[1] ?? '') ?? [];
    const cause = message
      .split('\n')[0]
      ?.replaceAll(dirname(path), '.')
      .replace(/[.\s]+$/, '');
    const position = line ? { line: Number(line), column: Math.max(1, Number(column)) } : undefined;
    throw new UnreadableFile(
      'module-error',
      `The module failed to run: ${cause}. Fix it, and save again.`,
      position,
    );
  }
}

/** In `export const theme = …`, the name stands for the whole, and is no part of a token's path. */
function unwrapped(exported: unknown): unknown {
  if (typeof exported !== 'object' || !exported || !('__esModule' in exported)) return exported;
  const [only, other] = Object.entries(exported);
  return only && !other && /^(theme|(design_?)?tokens)$/i.test(only[0]) ? only[1] : exported;
}

/** Tokens that a module exports. Code has no fixed place for a value, so faults name only the file. */
export async function parseModule(text: string, path: string): Promise<Parsed> {
  const warnings: Notice[] = [];
  const value = toJson(unwrapped(await runModule(text, path)), (keys, kind) =>
    warnings.push(foreignValue(keys, kind)),
  );
  return { value, locate: () => undefined, warnings };
}
