import { fileURLToPath } from 'node:url';
import { measure } from '../measure.js';

export const title = "read Bootstrap's Sass, beside compiling the same files";

const file = (name) => fileURLToPath(import.meta.resolve(`bootstrap/scss/${name}.scss`));

export function run({ runs }) {
  const sources = {
    variables: [file('_functions'), file('_variables')],
    'all of Bootstrap': [file('bootstrap')],
  };
  const jobs = Object.entries(sources).flatMap(([name, files]) => [
    [name, ['load', ...files]],
    [`floor: ${name}`, ['sass', ...files]],
  ]);
  const rows = measure(Object.fromEntries(jobs), runs);
  const targets = Object.keys(sources).map((name) => ({
    label: `${name}, in floors`,
    value: rows[name].wallMs / rows[`floor: ${name}`].wallMs,
    limit: 1.5,
  }));
  return { rows, targets };
}
