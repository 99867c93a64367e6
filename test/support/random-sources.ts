// Random projects in every format that is guessed, as a list of values and a way to write any such list.
import fc from 'fast-check';

const NAMES = [
  'size.gap',
  'size.pad',
  'color.ink',
  'color.paper',
  'space.sm',
  'global.line',
  'ui.card.edge',
];

/** No two values are alike, so that each can be told from the others in any result. */
const valueOf = (kind, id) =>
  kind === 'color' ? `#${(0x101010 + id * 0x0305).toString(16)}` : id + 1;

function put(tree, path, node) {
  const names = path.split('.');
  const last = names.pop();
  names.reduce((group, name) => (group[name] ??= {}), tree)[last] = node;
}

/** How each format writes one value. */
const NODES = {
  dtcg: (kind, value) => ({
    $type: kind,
    $value: kind === 'color' ? value : { value, unit: 'px' },
  }),
  dtcgDraft: (kind, value) => ({ $type: kind, $value: kind === 'color' ? value : `${value}px` }),
  dictionary: (kind, value) => ({ type: kind, value }),
  untyped: (kind, value) => ({ value: kind === 'color' ? value : `${value}px` }),
  studio: (kind, value) => ({ type: kind === 'color' ? kind : 'spacing', value: `${value}` }),
  plain: (kind, value) => (kind === 'color' ? value : `${value}px`),
};

/** Where a value goes that belongs to a context. Each gives the file and the keys below the token. */
const SPELLINGS = {
  files: () => [],
  extension: (context) => ['$extensions', 'mode', context],
  vendor: (context) => ['$extensions', 'com.acme.overrides', context],
  sibling: (context) => [`${context}Value`],
  // No reader knows this one, so it must get a diagnostic.
  unknown: (context) => ['$extensions', 'com.acme', `for ${context} users`, 'paint'],
};

function dataFiles({ format, spelling }, values) {
  const files = {};
  for (const { path, kind, context, id } of values) {
    const node = NODES[format](kind, valueOf(kind, id));
    const keys = context && format !== 'plain' ? SPELLINGS[spelling](context) : [];
    const tree = (files[`tokens/${context && keys.length === 0 ? context : 'base'}.json`] ??= {});
    if (keys.length === 0) put(tree, path, node);
    else {
      const token = path.split('.').reduce((group, name) => group?.[name], tree);
      const value =
        spelling === 'unknown' ? NODES.plain(kind, valueOf(kind, id)) : (node.$value ?? node.value);
      if (token)
        keys.slice(0, -1).reduce((group, key) => (group[key] ??= {}), token)[keys.at(-1)] = value;
    }
  }
  return files;
}

const SELECTORS = {
  classes: (context) => (context ? `.${context}` : ':root'),
  attribute: (context) => (context ? `[data-theme="${context}"]` : ':root'),
  wrapper: (context) => (context ? `.acme-app.${context}` : '.acme-app'),
};

function stylesheet({ selectors }, values) {
  const rules = new Map();
  for (const { path, kind, context, id } of values) {
    const selector = SELECTORS[selectors](context);
    rules.set(
      selector,
      `${rules.get(selector) ?? ''} --${path.replaceAll('.', '-')}: ${NODES.plain(kind, valueOf(kind, id))};`,
    );
  }
  return {
    'tokens/a.css': [...rules].map(([selector, body]) => `${selector} {${body} }`).join('\n'),
  };
}

export const filesOf = (shape, values) =>
  shape.format === 'css' ? stylesheet(shape, values) : dataFiles(shape, values);

const kindOf = (path) => (/color|edge/.test(path) ? 'color' : 'dimension');

/** `values` has each token's own value first, and then those for contexts. */
export const sources = fc
  .record({
    shape: fc.record({
      format: fc.constantFrom(...Object.keys(NODES), 'css'),
      spelling: fc.constantFrom(...Object.keys(SPELLINGS)),
      selectors: fc.constantFrom(...Object.keys(SELECTORS)),
    }),
    tokens: fc.uniqueArray(
      fc.record({
        path: fc.constantFrom(...NAMES),
        contexts: fc.subarray(['light', 'dark', 'dark-dimmed', 'compact']),
      }),
      { selector: ({ path }) => path, minLength: 2 },
    ),
  })
  .map(({ shape, tokens }) => {
    const own = tokens.map(({ path }) => ({ path, context: '' }));
    const themed = tokens.flatMap(({ path, contexts }) =>
      contexts.map((context) => ({ path, context })),
    );
    return {
      shape,
      values: [...own, ...themed].map((value, id) => ({ ...value, id, kind: kindOf(value.path) })),
    };
  });
