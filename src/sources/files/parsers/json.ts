import { createRequire } from 'node:module';
import type * as Momoa from '@humanwhocodes/momoa';
import { cached } from '../../../data/collections.ts';
import type { Json, Keys } from '../../../data/json.ts';
import type { Position } from '../../../tokens/model.ts';
import { LIMITS } from '../../../tokens/values.ts';
import { UnreadableFile } from '../source.ts';
import { scanFor } from './json-scan.ts';
import { countKeys, tooDeep } from './measure.ts';
import { duplicateKey, type Parsed, type ParseWarning } from './parser.ts';

const startOf = ({ loc }: Momoa.AnyNode): Position => ({
  line: loc.start.line,
  column: loc.start.column,
});
const nameOf = ({ name }: Momoa.MemberNode) => (name.type === 'String' ? name.value : name.name);

/** JSON5 holds JSON and JSONC. Its parser is loaded only when a position or a syntax error is wanted. */
function parseTree(text: string): Momoa.ValueNode {
  const momoa: typeof Momoa = createRequire(import.meta.url)('@humanwhocodes/momoa');
  try {
    return momoa.parse(text, { mode: 'json5' }).body;
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep();
    if (!(error instanceof Error)) throw error;
    const position =
      'line' in error && 'column' in error
        ? { line: Number(error.line), column: Number(error.column) }
        : undefined;
    if (error.message.includes('end of input')) {
      const lines = text.trimEnd().split('\n');
      const end = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
      throw new UnreadableFile(
        'syntax-error',
        'The file is not valid JSON: it ends too early. Close every bracket, string and comment.',
        end,
      );
    }
    const cause = error.message.replace(/\.? \(\d+:\d+\)$/, '');
    const remedy = /^<{7} /m.test(text)
      ? 'Resolve the merge conflict in it.'
      : 'Look here, or just before, for a missing comma, bracket or straight quote.';
    throw new UnreadableFile(
      'syntax-error',
      `The file is not valid JSON: ${cause}. ${remedy}`,
      position,
    );
  }
}

function valueOf(node: Momoa.ValueNode, warnings: ParseWarning[], depth = 0): Json {
  if (depth > LIMITS.depth) throw tooDeep();
  if (node.type === 'Array')
    return node.elements.map(({ value }) => valueOf(value, warnings, depth + 1));
  if (node.type === 'NaN' || node.type === 'Infinity') return node.type;
  if (node.type !== 'Object') return node.type === 'Null' ? null : node.value;
  const seen = new Map<string, Momoa.MemberNode>();
  for (const member of node.members) {
    const first = seen.get(nameOf(member));
    if (first) warnings.push(duplicateKey(nameOf(member), startOf(first), startOf(member)));
    seen.set(nameOf(member), member);
  }
  return Object.fromEntries(
    [...seen].map(([name, { value }]) => [name, valueOf(value, warnings, depth + 1)]),
  );
}

const membersOf = cached(
  (node: Momoa.ObjectNode) => new Map(node.members.map((member) => [nameOf(member), member.value])),
);

function childOf(node: Momoa.ValueNode, key: string | number): Momoa.ValueNode | undefined {
  if (node.type === 'Array') return node.elements[Number(key)]?.value;
  return node.type === 'Object' ? membersOf(node).get(String(key)) : undefined;
}

/** Plain JSON with no key twice, which is nearly every file, needs no tree. */
function parseQuickly(text: string): Json | undefined {
  let value: Json;
  try {
    value = JSON.parse(text);
  } catch {
    return undefined;
  }
  // Every key ends in a quote and a colon. Text that looks so only sends the file the slow way.
  const keyEnd = /"\s*:/g;
  let written = 0;
  while (keyEnd.test(text)) written++;
  return countKeys(value) === written ? value : undefined;
}

/** Past this many look-ups in one file, a syntax tree pays. */
const MOST_SCANS = 3;

/** JSON, JSONC and JSON5, whatever the extension says. */
export function parseJson(text: string): Parsed {
  const warnings: ParseWarning[] = [];
  let tree: Momoa.ValueNode | undefined;
  const root = () => (tree ??= parseTree(text));
  const quick = parseQuickly(text);
  let scans = quick === undefined ? 0 : MOST_SCANS;
  const locate = (keys: Keys) => {
    const found = scans-- > 0 && scanFor(text, keys);
    if (found) return found;
    let node = root();
    for (const key of keys) {
      const child = childOf(node, key);
      if (!child) return startOf(node);
      node = child;
    }
    return {
      ...startOf(node),
      offsets: { start: node.loc.start.offset, end: node.loc.end.offset },
    };
  };
  return { value: quick ?? valueOf(root(), warnings), locate, warnings };
}
