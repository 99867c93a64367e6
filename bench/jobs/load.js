import { loadTokens } from '../../dist/node.js';

/** Loads some token files, and resolves the default theme. */
export async function run(...tokens) {
  const system = await loadTokens({ tokens });
  const error = system.diagnostics.find(({ severity }) => severity === 'error');
  if (error) throw new Error(`${tokens.join()} did not load cleanly: ${error.message}`);
  return { values: system.resolve().size };
}
