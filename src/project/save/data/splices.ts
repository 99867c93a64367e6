// The fewest characters of JSON or YAML that make one value another.
import { sameJson } from '../../../data/delta.ts';
import { isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import type { Splice } from '../../../sources/index.ts';
import type { Style } from './style.ts';
import type { DataNode, Member } from './tree.ts';

export type IsInLine = (value: Json) => boolean;

/** What may follow a member on its line. */
const LINE_REST = /[ \t]*(,?)[ \t]*(?:(?:\/\/|#).*|\/\*.*?\*\/[ \t]*)?(?=\n|$)/y;

/** Adds members at the end of an object. */
export function append(
  style: Style,
  object: DataNode,
  added: JsonObject,
  isInLine: IsInLine,
): Splice[] {
  const { text } = style;
  const last = object.members?.at(-1);
  const at = (offset: number, inserted: string) => ({ start: offset, end: offset, text: inserted });
  if (!last) {
    const whole = style.afterColon(
      added,
      style.indentAt(object.start),
      style.isYaml ? () => true : isInLine,
    );
    return [{ ...object, text: whole.trimStart() }];
  }
  const membersAt = (indent: string, test: IsInLine) =>
    Object.entries(added).map(([key, value]) => style.member(key, value ?? null, indent, test));
  const { end } = last.node;
  LINE_REST.lastIndex = end;
  const [rest, comma] = (!style.isInLine(object) && LINE_REST.exec(text)) || [];
  if (rest === undefined) {
    const glue = text[last.keyEnd + 1] === ' ' ? ', ' : ',';
    return [
      at(
        end,
        membersAt('', () => true)
          .map((member) => glue + member)
          .join(''),
      ),
    ];
  }
  // In a YAML list, an object's first key follows the dash.
  const column = text.slice(text.lastIndexOf('\n', last.start) + 1, last.start);
  const indent = object.isBlock ? column.replace(/\S/g, ' ') : style.indentAt(last.start);
  const lines = membersAt(indent, isInLine).map((member) => `\n${indent}${member}`);
  if (object.isBlock) return [at(end + rest.length, lines.join(''))];
  return [...(comma ? [] : [at(end, ',')]), at(end + rest.length, lines.join(',') + comma)];
}

function remove(members: Member[], index: number): Splice[] {
  const [before, own, after] = [members[index - 1], members[index], members[index + 1]];
  if (own && before) return [{ start: before.node.end, end: own.node.end, text: '' }];
  return own && after ? [{ start: own.start, end: after.start, text: '' }] : [];
}

/** Changes a member's value. What is the same in an object or a list stays as it is written. */
export function rewrite(style: Style, member: Member, value: Json, isInLine: IsInLine): Splice[] {
  const { node, start, keyEnd } = member;
  if (sameJson(node.value, value)) return [];
  const { members = [] } = node;
  if (Array.isArray(value) && Array.isArray(node.value) && members[value.length - 1])
    return members.flatMap((item, index) =>
      index < value.length
        ? rewrite(style, item, value[index] ?? null, isInLine)
        : remove(members, index),
    );
  if (isJsonObject(value) && isJsonObject(node.value)) {
    const added = Object.entries(value).filter(([key]) => !members.some((one) => one.key === key));
    const gone = members.filter(({ key }) => !Object.hasOwn(value, key));
    if (gone.length === 0 || (gone.length === 1 && members.length > 1 && added.length === 0))
      return [
        ...members.flatMap((one, index) =>
          gone.includes(one)
            ? remove(members, index)
            : rewrite(style, one, value[one.key] ?? null, isInLine),
        ),
        ...(added.length ? append(style, node, Object.fromEntries(added), isInLine) : []),
      ];
  }
  const isItem = start === node.start;
  const within = node.members ? () => style.isInLine(node) : isInLine;
  const text = style.afterColon(
    value,
    style.indentAt(start),
    isItem && style.isYaml ? () => true : within,
    node,
  );
  const movesLine = !isItem && (node.isBlock || text.startsWith('\n'));
  return [
    movesLine
      ? { start: keyEnd + 1, end: node.end, text }
      : { start: node.start, end: node.end, text: text.trimStart() },
  ];
}
