// JSON and YAML as one kind of tree, with the offsets of everything.
import type { ValueNode } from '@humanwhocodes/momoa';
import type { Json } from '../../../data/json.ts';

export interface DataNode {
  start: number;
  end: number;
  value: Json;
  /** Of an object or a list. An item's key is its index, and starts where the item does. */
  members?: Member[];
  /** It is laid out by indentation, with no brackets. */
  isBlock?: boolean;
}

export interface Member {
  key: string;
  start: number;
  keyEnd: number;
  node: DataNode;
}

function collection(
  span: Pick<DataNode, 'start' | 'end'>,
  members: Member[],
  isList: boolean,
  isBlock = false,
): DataNode {
  const value = isList
    ? members.map(({ node }) => node.value)
    : Object.fromEntries(members.map(({ key, node }) => [key, node.value]));
  return { ...span, value, members, isBlock };
}

const itemOf = (node: DataNode, index: number): Member => ({
  key: String(index),
  start: node.start,
  keyEnd: node.start,
  node,
});

function fromJson(node: ValueNode): DataNode {
  const span = { start: node.loc.start.offset, end: node.loc.end.offset };
  if (node.type === 'Array')
    return collection(span, node.elements.map(({ value }) => fromJson(value)).map(itemOf), true);
  if (node.type !== 'Object') return { ...span, value: 'value' in node ? node.value : null };
  const members = node.members.map(({ name, value }) => ({
    key: name.type === 'String' ? name.value : name.name,
    start: name.loc.start.offset,
    keyEnd: name.loc.end.offset,
    node: fromJson(value),
  }));
  return collection(span, members, false);
}

async function yamlParser() {
  const { isMap, isNode, isScalar, isSeq, parseDocument } = await import('yaml');
  return (text: string) => {
    function read(node: unknown): DataNode {
      const [start = 0, end = 0] = (isNode(node) && node.range) || [];
      const span = { start, end: start + text.slice(start, end).trimEnd().length };
      const members = isMap(node)
        ? node.items.map(({ key, value }) => {
            const name = read(key);
            return {
              key: isScalar(key) ? (key.source ?? String(key.value)) : '',
              start: name.start,
              keyEnd: name.end,
              node: read(value),
            };
          })
        : isSeq(node) && node.items.map(read).map(itemOf);
      if (!members)
        return {
          ...span,
          value: isScalar(node) ? JSON.parse(JSON.stringify(node.value) ?? 'null') : null,
        };
      const isBlock = !Object(node).flow;
      // The range of a block takes in the comments after it.
      return collection(
        { start, end: (isBlock && members.at(-1)?.node.end) || span.end },
        members,
        isSeq(node),
        isBlock,
      );
    }
    return read(parseDocument(text, { uniqueKeys: false }).contents);
  };
}

export async function parserFor(language: 'json' | 'yaml'): Promise<(text: string) => DataNode> {
  if (language === 'yaml') return yamlParser();
  const { parse } = await import('@humanwhocodes/momoa');
  return (text) => fromJson(parse(text, { mode: 'json5' }).body);
}

/** The members that lead to the value that starts at an offset. In YAML a block starts where its first key does, so the outermost counts. */
export function trailTo({ members = [] }: DataNode, offset: number): Member[] | undefined {
  const member = members.find(({ node }) => node.start <= offset && offset < node.end);
  if (!member || member.node.start === offset) return member && [member];
  const rest = trailTo(member.node, offset);
  return rest && [member, ...rest];
}

export const nodesOf = (node: DataNode): DataNode[] => [
  node,
  ...(node.members ?? []).flatMap((member) => nodesOf(member.node)),
];
