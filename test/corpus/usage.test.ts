import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import { tokenscope } from '../support/cli.ts';
import { project } from '../support/project.ts';
import { usageIn } from '../support/usage.ts';

const radix = (name) =>
  readFileSync(fileURLToPath(import.meta.resolve(`@radix-ui/themes/${name}`)), 'utf8');

test('in Radix Themes, the uses are those that a search of the text finds, and the unknown are undefined', async () => {
  const [tokens, components] = [radix('tokens.css'), radix('components.css')];
  const root = project({
    'tokenscope.config.json': { tokens: 'tokens.css' },
    'tokens.css': tokens,
    'components.css': components,
  });
  const { report } = await usageIn(root);
  const declared = (text) => new Set(text.match(/(?<=--)[\w-]+(?=:)/g));
  const isToken = declared(tokens);
  const read = components.match(/(?<=var\(\s*--)[\w-]+/g);
  const found = report.places.flatMap(([reading, file]) =>
    report.files[file] === 'components.css' ? report.readings[reading].paths : [],
  );
  expect(found.length).toBeGreaterThan(1500);
  expect(new Set(found)).toEqual(new Set(read.filter((name) => isToken.has(name))));

  const unknown = JSON.parse(tokenscope(root, ['lint', 'components.css', '--json']).stdout)
    .diagnostics.filter(({ code }) => code === 'unknown-token')
    .map(({ message }) => /--([\w-]+)/.exec(message)[1]);
  const defined = declared(tokens + components);
  expect(unknown).toContain('font-weight-normal');
  expect(unknown.filter((name) => defined.has(name))).toEqual([]);
});
