import { generateSystem } from '../generate.js';
import { measure } from '../measure.js';

export const title = 'load, resolve 4 themes and write the CSS, at ten times the tokens';

export function run({ runs }) {
  const job = (tokens) => ['tokenscope', generateSystem({ tokens, axes: 2, contexts: 2 })];
  const rows = measure({ '2,000 tokens': job(2000), '20,000 tokens': job(20_000) }, runs);
  const [small, large] = Object.values(rows);
  return {
    rows,
    targets: [
      { label: 'growth in CPU time', value: large.cpuMs / small.cpuMs, limit: 12 },
      { label: 'growth in peak memory', value: large.peakMiB / small.peakMiB, limit: 12 },
    ],
  };
}
