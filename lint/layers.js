// The linter's rule for the project's layering. The layers themselves are in .oxlintrc.json.
import { dirname, relative, resolve, sep } from 'node:path';

const fromRoot = (root, path) => relative(root, path).split(sep).join('/');

/** The innermost listed folder around a file. Files outside all of them are entries, at the top. */
function folderOf(file, layers) {
  const around = layers
    .flatMap((layer, rank) =>
      Object.entries(layer).map(([name, rules]) => ({ name, rank, ...rules })),
    )
    .filter(({ name }) => file.startsWith(`${name}/`))
    .sort((a, b) => b.name.length - a.name.length);
  return around[0] ?? { name: 'the entries', rank: -1, storybook: true };
}

function packageObjection(specifier, from) {
  if (from.runs === 'browser' && specifier.startsWith('node:'))
    return `${from.name} runs in the browser, and cannot import ${specifier}.`;
  if (!from.storybook && /^@?storybook\b/.test(specifier))
    return `${from.name} runs without Storybook, and cannot import ${specifier}.`;
  return undefined;
}

function fileObjection(file, from, to, isTypeOnly) {
  if (to.name === from.name) return undefined;
  if (to.rank <= from.rank)
    return `${from.name} cannot import ${to.name}: imports point down the list of layers.`;
  if (from.runs === 'browser' && to.runs === 'node' && !isTypeOnly)
    return `${from.name} runs in the browser, and can import only types from ${to.name}.`;
  if (to.doors && !to.doors.some((door) => file === `${to.name}/${door}`))
    return `${file} is behind the doors of ${to.name}. Import one of: ${to.doors.join(', ') || 'none'}.`;
  return undefined;
}

const layers = {
  meta: { schema: [{ type: 'array' }] },
  create(context) {
    const [list] = context.options;
    const from = folderOf(fromRoot(context.cwd, context.filename), list);

    function check({ source, importKind, exportKind, type }) {
      const specifier = source?.value;
      if (typeof specifier !== 'string') return;
      const path = resolve(dirname(context.filename), specifier.replace(/\?.*/, ''));
      const file = fromRoot(context.cwd, path);
      const isTypeOnly = [importKind, exportKind].includes('type') || type === 'TSImportType';
      const message = specifier.startsWith('.')
        ? fileObjection(file, from, folderOf(file, list), isTypeOnly)
        : packageObjection(specifier, from);
      if (message) context.report({ node: source, message });
    }

    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportNamedDeclaration: check,
      ExportAllDeclaration: check,
      TSImportType: check,
    };
  },
};

export default { meta: { name: 'tokenscope' }, rules: { layers } };
