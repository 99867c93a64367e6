import { fileURLToPath } from 'node:url';
import { measure } from '../measure.js';

export const title = 'load GitHub Primer and resolve its 12 themes; Tokenscope also writes the CSS';

export function run({ runs }) {
  const resolver = fileURLToPath(import.meta.resolve('dtcg-examples/github-primer.resolver.json'));
  const rows = measure(
    { Tokenscope: ['tokenscope', resolver], Terrazzo: ['terrazzo', resolver] },
    runs,
  );
  const value = rows.Tokenscope.cpuMs / rows.Terrazzo.cpuMs;
  return { rows, targets: [{ label: "share of Terrazzo's CPU time", value, limit: 1 / 60 }] };
}
