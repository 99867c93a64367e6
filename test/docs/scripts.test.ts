import { mkdirSync, symlinkSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { toDeclarations } from '../../src/emit/js/declarations.ts';
import { loadTokens, toTs } from '../../src/node.ts';
import { isRecipe, isScript, SNIPPETS } from '../support/docs.ts';
import { project } from '../support/project.ts';

/** What an example may take for granted. Anything else that it uses, it must import. */
const GIVEN = `
${'ColorPalette ContrastMatrix ContrastReport Diagnostics DimensionScale MotionPreview ThemeDiff ThemeMatrix ThemeScope TokenDetail TokenGraph TokenUsage TokenGallery TokenNavigator TokenSwatch TokenTable TypographyScale'
  .split(' ')
  .map((name) => `declare const ${name}: typeof import('tokenscope/blocks').${name};`)
  .join('\n')}
type TokenEntry = import('tokenscope/blocks').TokenEntry;
declare const defineConfig: typeof import('tokenscope/config').defineConfig;
declare const createThemeStore: typeof import('tokenscope/runtime').createThemeStore;
declare const themeFromCookie: typeof import('tokenscope/runtime').themeFromCookie;
declare const toCss: typeof import('tokenscope/node').toCss;
declare const toScss: typeof import('tokenscope/node').toScss;
declare const system: import('tokenscope/node').TokenSystem;
declare const theme: import('tokenscope/runtime').ThemeStoreOptions;
declare const options: typeof theme;
declare const request: Request;
declare const App: any, Button: any, Card: any, Drop: any, Icon: any;
declare module '*.css';
declare module 'next/headers' { export function headers(): Promise<Headers>; }
`;

/** Makes a module of an example that shows only some keys of a config, or MDX. */
function asModule(language, code) {
  const body = code.replace(/^\/\/.*\n/, '');
  if (language === 'mdx') {
    const imports = body.match(/^import .*$/gm) ?? [];
    return `${imports.join('\n')}\nexport default <>${body.replace(/^import .*$/gm, '')}</>;`;
  }
  if (body.startsWith('addons:')) {
    return `export default { ${body} } satisfies { addons: (string | { name: string; options: import('tokenscope').TokenscopeOptions })[] };`;
  }
  return /^\w+: /.test(body) ? `export default defineConfig({ ${body} });` : `${code}\nexport {};`;
}

test("the docs' examples compile against the built package", async () => {
  const examples = SNIPPETS.filter((one) => isScript(one) && !isRecipe(one)).map(
    ({ page, language, code }, index) => [
      // An example that names its file may be imported by the next.
      /^\/\/ app\/(\S+)/.exec(code)?.[1] ?? `${page.replaceAll('/', '-')}-${index + 1}.tsx`,
      asModule(language, code),
    ],
  );
  const system = await loadTokens({ tokens: { color: { text: '#000' } } });
  const files = {
    ...Object.fromEntries(examples),
    'given.d.ts': toDeclarations(system).replace(/^interface[^]*?^\}/m, '') + GIVEN,
    'theme.ts': toTs(system),
    '.storybook/preview.ts': 'export default {};',
  };
  const root = project(files);
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(resolve('.'), join(root, 'node_modules/tokenscope'));
  for (const name of ['@angular', '@storybook', '@types', 'vite', 'vitest', 'vue'])
    symlinkSync(resolve('node_modules', name), join(root, 'node_modules', name));

  const options = {
    strict: true,
    noEmit: true,
    allowImportingTsExtensions: true,
    skipLibCheck: true,
    jsx: ts.JsxEmit.ReactJSX,
    module: ts.ModuleKind.Preserve,
    types: ['node'],
  };
  const program = ts.createProgram(
    Object.keys(files).map((file) => join(root, file)),
    options,
  );
  const faults = ts
    .getPreEmitDiagnostics(program)
    .map(
      ({ file, messageText }) =>
        `${file?.fileName.slice(root.length + 1)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  expect(examples.length).toBeGreaterThan(40);
  expect(faults).toEqual([]);
});
