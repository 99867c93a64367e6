// What the main entry has as its preview where no bundler plugin of ours runs, as in plain Node.

export function beforeEach(): never {
  throw new Error(
    'Tokenscope’s preview needs its Vite plugin. In Storybook, add "tokenscope" to the addons in ' +
      '.storybook/main. In tests, add the plugin from tokenscope/vite to the Vite config.',
  );
}
