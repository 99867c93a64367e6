import fc from 'fast-check';
import { expect, it } from 'vitest';
import { registerInMain, registerInPreview } from '../../src/cli/init/register.ts';
import { Script, UnsafeEdit } from '../../src/cli/init/script.ts';
import { quoted } from '../../src/text/code-text.ts';

const DOCS = "'@storybook/addon-docs'";
const inMain = (text) => registerInMain(new Script(text, 'main.ts'), true).text;
const inPreview = (text) => registerInPreview(new Script(text, 'preview.tsx'), true).text;

/** What stands between « and » is what must be inserted. */
function expectEdit(edit, marked) {
  const after = marked.replace(/[«»]/g, '');
  expect(edit(marked.replace(/«[^»]*»/g, ''))).toBe(after);
  expect(edit(after)).toBe(after);
}

it.each([
  `const config: StorybookConfig = {\n  addons: [\n    ${DOCS},«\n    'tokenscope',»\n  ],\n};\nexport default config;`,
  `export default { addons: [${DOCS}, 'a'«, 'tokenscope'»] } satisfies StorybookConfig;`,
  `export default defineMain({ addons: [«${DOCS}, 'tokenscope'»] });`,
  `export default {\r\n\t"addons": [\r\n\t\tgetAbsolutePath("@storybook/addon-docs")«,» // it's, needed«\r\n\t\t"tokenscope"»\r\n\t]\r\n}`,
  `\ufeffmodule.exports = {\n  'stories': []«,»«\n  'addons': [${DOCS}, 'tokenscope']»\n};`,
  `const addons = [{ name: ${DOCS} }, ...more«, 'tokenscope'»] as const;\nconst c = { ...base, addons };\nexport { c as default };`,
  `// addons: ['tokenscope']\nexport default { addons: [«${DOCS}, »'tokenscope'] };`,
  `export default { addons: [(${DOCS}), 'tokenscope-extra'«, 'tokenscope'» /* , */] };`,
])('inserts into the main file %j', (marked) => expectEdit(inMain, marked));

it.each([
  `import docs from "@storybook/addon-docs" // docs«\nimport tokenscope from "tokenscope"»\n\nexport default definePreview({ addons: [docs()«, tokenscope()»] })`,
  `import scope from 'tokenscope';«\nimport addonDocs from ${DOCS};»\nconst preview = definePreview({ addons: [«addonDocs(), »scope()] });\nexport default preview;`,
  `import * as docs from '@storybook/addon-docs/preview';\nimport scope from 'tokenscope';\nexport default definePreview({ addons: [docs«, scope()»] });`,
])('inserts into the preview %j', (marked) => expectEdit(inPreview, marked));

it.each([
  'export default { addons: [], ...base };',
  'export default { addons: list() };',
  'export default merge(base, { addons: [] });',
  'const c = { addons: [] }; c.addons = []; export default c;',
  'const a = b, b = a; export default a;',
  'export const addons = [];',
  'export default { addons: [ };',
])('refuses %j', (text) => expect(() => inMain(text)).toThrow(UnsafeEdit));

it('refuses to shadow a name in the preview', () => {
  expect(() => inPreview('const tokenscope = 1; export default definePreview({});')).toThrow(
    'is taken',
  );
});

it('appends the addon whatever space and comments lie in the list', () => {
  const gap = fc.constantFrom('', ' ', '\n  ', '\r\n\t', ' /* ], */ ', " // it's, ]\n", '/* // */');
  const property = fc.property(
    fc.array(gap, { minLength: 5, maxLength: 5 }),
    fc.boolean(),
    ([a, b, c, d, e], comma) => {
      const text = `export default { addons: [${a}'a'${b},${c}${DOCS}${d}${comma ? ',' : ''}${e}] };`;
      const after = new Script(inMain(text), 'main.ts');
      expect(after.list('addons').elements.map(({ value }) => value)).toEqual([
        'a',
        '@storybook/addon-docs',
        'tokenscope',
      ]);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 300 });
});

it('quotes any text so that it reads back the same', () => {
  const text = fc.string({ unit: fc.constantFrom('\\', "'", '"', '\n', 'n', '$', '\u2028') });
  const property = fc.property(text, (value) => {
    const script = new Script(`export default { a: ${quoted(value)} }`, 'main.js');
    expect(script.stringOf(script.property(script.config, 'a'))).toBe(value);
  });
  fc.assert(property, { seed: 1 });
});
