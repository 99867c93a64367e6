import { generateSystem } from '../generate.js';
import { measure } from '../measure.js';

export const title =
  'load and write the CSS, with 8 axes × 3 contexts that override the same tokens';

export function run({ runs }) {
  const job = (axes, emptyDefaults) => [
    'tokenscope',
    generateSystem({ tokens: 2000, axes, contexts: 3, emptyDefaults }),
    'default',
  ];
  const rows = measure(
    {
      'defaults are empty': job(8, true),
      'every context overrides': job(8, false),
      'floor: one axis': job(1, true),
    },
    runs,
  );
  const value = rows['defaults are empty'].wallMs / rows['floor: one axis'].wallMs;
  return { rows, targets: [{ label: '8 axes with empty defaults, in floors', value, limit: 2 }] };
}
