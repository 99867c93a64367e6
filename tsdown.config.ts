import { readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { defineConfig, type TsdownPlugin, type UserConfig } from 'tsdown';

// The id must not look like a stylesheet, or tsdown would want to emit it as one.
const TEXT_SUFFIX = '.text.js';

/** `import css from './x.css?inline'`, as Vite understands it. */
const inlineCss: TsdownPlugin = {
  name: 'inline-css',
  resolveId: {
    order: 'pre',
    filter: { id: /\.css\?inline$/ },
    handler: (id, importer = '') => resolve(dirname(importer), id.replace('?inline', TEXT_SUFFIX)),
  },
  load: {
    filter: { id: /\.css\.text\.js$/ },
    async handler(id) {
      const file = id.slice(0, -TEXT_SUFFIX.length);
      this.addWatchFile(file);
      return `export default ${JSON.stringify(await readFile(file, 'utf8'))};`;
    },
  },
};

/** The MCP library and what it needs. Bundled, they are a few hundred kB that only `tokenscope mcp` loads. */
const MCP_PACKAGES = [
  'tmcp',
  '@tmcp/adapter-valibot',
  '@valibot/to-json-schema',
  'json-rpc-2.0',
  'sqids',
  'uri-template-matcher',
];

/** Parsers that are loaded on demand. Installed, they would bring 5 MB of types and tools that never run. */
const PARSER_PACKAGES = ['@babel/parser', 'htmlparser2', 'entities'];

const shared: UserConfig = {
  platform: 'neutral',
  target: 'es2023',
  // Loading culori's own modules, over a hundred, costs more than reading a whole design system.
  // We use little of valibot, and loading all of it would slow every command.
  // TanStack Virtual has React as a required peer, and would install it in every Vue or plain app.
  // Storybook's manager has its icons as a global.
  deps: {
    neverBundle: [/^node:/, /^virtual:/, /^#/, '@storybook/icons'],
    onlyBundle: ['culori', 'valibot', /^@tanstack\//, ...MCP_PACKAGES, ...PARSER_PACKAGES],
  },
  plugins: [inlineCss],
  dts: true,
  report: false,
};

/**
 * Modules that must not share a file with the resolver or the colour code. A bundler keeps much of
 * any file that it uses, and an app with no tokens, or with look-ups only, should ship neither.
 */
const LIGHT_CHUNKS = Object.entries({
  basics: /src.(data.(json|collections)|text.(names|suggest)|tokens.values.variable-name)\.ts$/,
  themes: /src.tokens.themes.(attributes|choices|ids|schemes|system-choice)\.ts$/,
  store: /src.runtime.(store|prepaint).[\w-]+\.ts$/,
  'css-scanner': /src.text.css-(scanner|variables)\.ts$/,
  'css-text': /src.text.css-text\.ts$/,
  'token-info': /src.runtime.bindings.token-info\.ts$/,
  lookups:
    /src.(tokens.system.(kept-themes|table.read)|runtime.tokens.(reading|store-tokens|theme-color|token-lookups))\.ts$/,
  reference: /src.runtime.tokens.reference\.ts$/,
  surface: /src.tokens.query.surface\.ts$/,
}).map(([name, test]) => ({ name, test }));

export default defineConfig([
  // One build for these, so that they share one ambient theme and one set of React contexts.
  {
    ...shared,
    entry: {
      index: 'index.ts',
      manager: 'manager.tsx',
      preview: 'preview.tsx',
      'stand-in': 'src/addon/preview/stand-in.ts',
      'story-scope': 'src/addon/preview/story/StoryScope.tsx',
      'themed-docs': 'src/addon/preview/docs/ThemedDocs.tsx',
      blocks: 'blocks/index.ts',
      color: 'src/color/index.ts',
      editor: 'src/editor/index.ts',
      hooks: 'src/hooks.ts',
      vue: 'src/vue/index.ts',
      angular: 'src/angular/index.ts',
      // Qwik's optimiser compiles the files of a package that are named like this.
      'binding.qwik': 'src/qwik/index.ts',
      react: 'src/react/index.ts',
      runtime: 'src/runtime/index.ts',
    },
    outputOptions: { codeSplitting: { groups: LIGHT_CHUNKS } },
    copy: [
      { from: 'node_modules/culori/LICENSE', to: 'dist', rename: 'culori.LICENSE' },
      { from: 'node_modules/valibot/LICENSE.md', to: 'dist', rename: 'valibot.LICENSE' },
      {
        from: 'node_modules/@tanstack/react-virtual/LICENSE',
        to: 'dist',
        rename: 'tanstack-virtual.LICENSE',
      },
    ],
  },
  // Node pays for each file that it loads, and sharing with the others would cut these into dozens.
  {
    ...shared,
    entry: {
      preset: 'preset.ts',
      cli: 'src/cli/main.ts',
      config: 'src/config.ts',
      vite: 'src/bundlers/vite/index.ts',
      'webpack-loader': 'src/bundlers/webpack/loader.ts',
      node: 'src/node.ts',
      stylelint: 'src/stylelint/index.ts',
    },
    // One of them has only a `main`, which the neutral platform does not look at.
    inputOptions: { resolve: { mainFields: ['module', 'main'] } },
    copy: [...MCP_PACKAGES, ...PARSER_PACKAGES].map((name) => ({
      from: `node_modules/${name}/LICENSE*`,
      to: 'dist',
      rename: `${name.replace('@', '').replace('/', '-')}.LICENSE`,
    })),
  },
  // For a plain <script> tag.
  {
    ...shared,
    entry: { store: 'src/runtime/global.ts' },
    format: 'iife',
    globalName: 'Tokenscope',
    outputOptions: { entryFileNames: '[name].global.js' },
    minify: true,
    dts: false,
  },
]);
