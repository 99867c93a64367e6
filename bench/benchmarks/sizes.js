import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build, minifySync } from 'vite';

export const title = 'bytes that an app ships, minified and gzipped';

const dist = (entry) => fileURLToPath(new URL(`../../dist/${entry}.js`, import.meta.url));
const ENTRY = '\0entry';

/** What Vite makes of an app that uses only `names` from one of our entries. */
async function bundle(entry, names) {
  const source = `import { ${names} } from ${JSON.stringify(dist(entry))}; use(${names});`;
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    plugins: [
      {
        name: 'entry',
        resolveId: (id) => (id === ENTRY ? id : undefined),
        load: (id) => (id === ENTRY ? source : undefined),
      },
    ],
    build: { write: false, rolldownOptions: { input: ENTRY, external: [/^react($|\/)/] } },
  });
  return output.map((chunk) => chunk.code ?? '').join('');
}

export async function run() {
  const { themeScript } = await import('../../dist/runtime.js');
  const cases = [
    ['store', await bundle('runtime', 'createThemeStore'), 3200],
    ['store, React provider and hook', await bundle('react', 'ThemeProvider, useTheme'), 5500],
    ['script', minifySync('script.js', themeScript()).code, 1000],
    ['script, from an unminified server', themeScript()],
    [
      'store with token look-ups',
      await bundle('runtime', 'createThemeStore, createTokenLookups'),
      15_000,
    ],
    [
      'store with tokens that can be changed',
      await bundle('runtime', 'createThemeStore, createThemeTokens'),
    ],
    ['store for a script tag', readFileSync(dist('store.global'), 'utf8')],
  ].map(([label, code, limit]) => ({
    label,
    limit,
    minified: Buffer.byteLength(code),
    value: gzipSync(code, { level: 9 }).length,
  }));
  return {
    rows: Object.fromEntries(
      cases.map(({ label, minified, value }) => [label, { bytes: minified, gzipped: value }]),
    ),
    targets: cases.filter(({ limit }) => limit),
  };
}
