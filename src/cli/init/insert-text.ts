import type { ArrayExpression, Node, ObjectExpression } from '@babel/types';
import { quoted } from '../../text/code-text.ts';
import { Script } from './script.ts';

// Nothing here prints a syntax tree: text is only ever inserted, so the rest stays byte for byte.

const lineEnd = ({ text }: Script) => (text.includes('\r\n') ? '\r\n' : '\n');

function inserted({ text, file }: Script, ...insertions: [at: number, added: string][]): Script {
  const result = insertions.reduceRight(
    (rest, [at, added]) => rest.slice(0, at) + added + rest.slice(at),
    text,
  );
  return new Script(result, file);
}

/** What separates a node from the one before it: a new line with its indent, if it starts one. */
function gapBefore(script: Script, node: Node): string {
  const indent = /\n([ \t]*)$/.exec(script.text.slice(0, node.start ?? 0))?.[1];
  return indent === undefined ? ' ' : lineEnd(script) + indent;
}

const withoutComments = (text: string) => text.replace(/\/\*[^]*?\*\/|\/\/.*/g, '');

/** A string literal in the quotes that `near`, or else the file, uses. */
export function literal(script: Script, value: string, near?: Node): string {
  const sample = withoutComments((near ? script.textOf(near) : '') + script.text);
  return quoted(value, /["']/.exec(sample)?.[0]);
}

/** Adds a last element or property, laid out like the one before it. */
function append(script: Script, list: ArrayExpression | ObjectExpression, item: string): Script {
  const isArray = list.type === 'ArrayExpression';
  const last = (isArray ? list.elements : list.properties).findLast((part) => part !== null);
  if (!last) return inserted(script, [(list.start ?? 0) + 1, isArray ? item : ` ${item} `]);
  const end = last.end ?? 0;
  const gap = gapBefore(script, last);
  if (gap === ' ') return inserted(script, [end, `, ${item}`]);
  // A comment after the last item stays with it.
  const tail = script.text.slice(end, (list.end ?? 0) - 1).trimEnd();
  return withoutComments(tail).includes(',')
    ? inserted(script, [end + tail.length, `${gap}${item},`])
    : inserted(script, [end, ','], [end + tail.length, `${gap}${item}`]);
}

export function insertBefore(script: Script, element: Node, item: string): Script {
  return inserted(script, [element.start ?? 0, `${item},${gapBefore(script, element)}`]);
}

/** Adds an item to the config's list under a key, and the key if there is none. */
export function addToList(script: Script, key: string, item: string): Script {
  const list = script.list(key);
  if (list) return append(script, list, item);
  const { config } = script;
  const quotesKeys = config.properties.some(
    (part) => part.type === 'ObjectProperty' && part.key.type === 'StringLiteral',
  );
  return append(script, config, `${quotesKeys ? literal(script, key, config) : key}: [${item}]`);
}

/** Adds a default import on the line after the last import. */
export function addImport(script: Script, name: string, from: string): Script {
  const last = script.program.body.findLast(({ type }) => type === 'ImportDeclaration');
  const semicolon = !last || script.textOf(last).endsWith(';') ? ';' : '';
  const line = `import ${name} from ${literal(script, from, last)}${semicolon}`;
  if (!last) return inserted(script, [script.program.body[0]?.start ?? 0, line + lineEnd(script)]);
  const end = last.end ?? 0;
  const comment = /^[ \t]*\/\/.*/.exec(script.text.slice(end))?.[0] ?? '';
  return inserted(script, [end + comment.length, lineEnd(script) + line]);
}
