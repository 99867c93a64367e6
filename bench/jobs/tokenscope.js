import { dirname } from 'node:path';
import { loadTokens, toCss } from '../../dist/node.js';

/** Loads a resolver, resolves every theme (or only the default one) and writes the CSS. */
export async function run(resolver, which = 'every') {
  const system = await loadTokens({ resolver }, { cwd: dirname(resolver) });
  const error = system.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${resolver} did not load cleanly: ${error.message}`);

  let themes = [{}];
  for (const { name, contexts } of which === 'every' ? system.axes : []) {
    themes = themes.flatMap((theme) => contexts.map((context) => ({ ...theme, [name]: context })));
  }
  let values = 0;
  for (const theme of themes) {
    for (const token of system.resolve(theme).values()) if (token.value) values += 1;
  }
  return { themes: themes.length, values, cssKiB: Buffer.byteLength(toCss(system)) / 1024 };
}
