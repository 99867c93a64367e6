import type { Node } from '@babel/types';
import { addImport, addToList, insertBefore, literal } from './insert-text.ts';
import { type Script, UnsafeEdit } from './script.ts';

export const DOCS = '@storybook/addon-docs';
export const ADDON = 'tokenscope';

/** The entry of `addons` that names a package, be it a string, `{ name }` or a call on one. */
function entryFor(main: Script, name: string): Node | undefined {
  const names = (start: Node | undefined): boolean => {
    const node = start && main.follow(start);
    if (node?.type === 'ObjectExpression') return names(main.property(node, 'name'));
    if (node?.type === 'CallExpression') return node.arguments.some(names);
    if (node?.type === 'ArrayExpression') return node.elements.some((part) => part && names(part));
    if (node?.type === 'SpreadElement') return names(node.argument);
    if (node?.type === 'ConditionalExpression')
      return [node.consequent, node.alternate].some(names);
    if (node?.type === 'LogicalExpression') return names(node.right);
    return new RegExp(`(^|node_modules/)${name}(/|$)`).test(main.stringOf(node) ?? '');
  };
  return main.list('addons')?.elements.find((part) => part && names(part)) ?? undefined;
}

/** Whether the addon's entry says where its config is. */
export function hasOwnConfig(main: Script): boolean {
  const entry = entryFor(main, ADDON);
  const node = entry && main.follow(entry);
  const options = node?.type === 'ObjectExpression' ? main.property(node, 'options') : undefined;
  return options !== undefined && !(options.type === 'ObjectExpression' && !options.properties[0]);
}

export function addonEntry(quote: (text: string) => string, configPath?: string): string {
  return configPath === undefined
    ? quote(ADDON)
    : `{ name: ${quote(ADDON)}, options: { configPath: ${quote(configPath)} } }`;
}

/** Lists the addon last, and so after addon-docs. */
export function registerInMain(main: Script, withDocs: boolean, configPath?: string): Script {
  const quote = (text: string) => literal(main, text, main.list('addons') ?? main.config);
  const ours = entryFor(main, ADDON);
  let result = main;
  if (withDocs && !entryFor(main, DOCS))
    result = ours ? insertBefore(main, ours, quote(DOCS)) : addToList(main, 'addons', quote(DOCS));
  return ours ? result : addToList(result, 'addons', addonEntry(quote, configPath));
}

/** The name under which a package's addon is imported, and its entry in the preview's `addons`. */
function findUse(preview: Script, from: string): { call?: string; entry?: Node } {
  for (const statement of preview.program.body) {
    if (statement.type !== 'ImportDeclaration' || statement.importKind === 'type') continue;
    const isFactory = statement.source.value === from;
    if (!isFactory && statement.source.value !== `${from}/preview`) continue;
    const name = statement.specifiers.find(
      (part) =>
        part.type === 'ImportDefaultSpecifier' ||
        (part.type === 'ImportNamespaceSpecifier' && !isFactory) ||
        /^default\s/.test(preview.textOf(part)),
    )?.local.name;
    if (name === undefined) continue;
    const entry = preview.list('addons')?.elements.find(
      (part) =>
        part &&
        preview
          .textOf(preview.follow(part))
          .split(/[^\w$]+/)
          .includes(name),
    );
    return { call: isFactory ? `${name}()` : name, entry: entry ?? undefined };
  }
  return {};
}

function addToPreview(preview: Script, name: string, from: string): Script {
  const { call, entry } = findUse(preview, from);
  if (entry) return preview;
  const isDeclared = new RegExp(
    `\\b(const|let|var|function|import|as)\\s+(\\{[^}]*)?\\b${name}\\b`,
  );
  if (!call && isDeclared.test(preview.text)) throw new UnsafeEdit(`the name ${name} is taken`);
  const ours = findUse(preview, ADDON).entry;
  const item = call ?? `${name}()`;
  const listed = ours ? insertBefore(preview, ours, item) : addToList(preview, 'addons', item);
  return call ? listed : addImport(listed, name, from);
}

/** A CSF Next preview ignores the addons of the main file, and needs its own list. */
export function registerInPreview(preview: Script, withDocs: boolean): Script {
  return addToPreview(withDocs ? addToPreview(preview, 'addonDocs', DOCS) : preview, ADDON, ADDON);
}
