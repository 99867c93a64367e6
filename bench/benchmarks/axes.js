import { generateSystem } from '../generate.js';
import { measure } from '../measure.js';

export const title =
  'load and write the CSS, with 8 axes × 3 contexts that override the same tokens';

export function run({ runs }) {
  const job = (emptyDefaults) => [
    'tokenscope',
    generateSystem({ tokens: 2000, axes: 8, contexts: 3, emptyDefaults }),
    'default',
  ];
  const rows = measure(
    { 'every context overrides': job(false), 'defaults are empty': job(true) },
    runs,
  );
  const targets = Object.entries(rows).map(([name, { wallMs }]) => ({
    label: `milliseconds when ${name}`,
    value: wallMs,
    limit: 500,
  }));
  return { rows, targets };
}
