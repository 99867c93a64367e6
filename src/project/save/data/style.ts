// Prints new JSON or YAML as the rest of a file is laid out.
import { isJsonObject, type Json } from '../../../data/json.ts';
import { type DataNode, nodesOf } from './tree.ts';

/** YAML reads this as the string that it is, in a block and between brackets. */
const isPlain = (text: string) =>
  /^[\w$(][\w$ ()./%+-]*(?<! )$/.test(text) &&
  !/^(true|false|null|yes|no|on|off|y|n|0[xo]\w+|[\d._+-]+(e[\d+-]+)?)$/i.test(text);

const mostly = <Item>(items: Item[], test: (item: Item) => boolean, otherwise: boolean) =>
  items.length ? items.filter(test).length * 2 > items.length : otherwise;

export class Style {
  /** One step of indentation. */
  readonly step: string;
  private readonly quote: string;
  private readonly hasBareKeys: boolean;
  private readonly hasBareStrings: boolean;
  private readonly hasListsInLine: boolean;
  private readonly pad: string;
  private readonly space: string;
  private readonly lastComma: string;

  constructor(
    readonly text: string,
    root: DataNode,
    readonly isYaml: boolean,
  ) {
    const nodes = nodesOf(root);
    const keys = nodes.flatMap(({ value, members = [] }) => (isJsonObject(value) ? members : []));
    const strings = nodes.filter(({ value }) => typeof value === 'string');
    const isQuoted = ({ start }: { start: number }) => /["']/.test(text.charAt(start));
    const closed = nodes.filter(({ members, isBlock }) => members?.length && !isBlock);
    this.step = /^[ \t]+(?=[^\s*])/m.exec(text)?.[0] ?? '  ';
    // Prose is quoted by what it holds, so it says little of the file's habit.
    const words = strings.filter(
      (node) => isQuoted(node) && !/[\s"']/.test(text.slice(node.start + 1, node.end - 1)),
    );
    this.quote = mostly(words, ({ start }) => text[start] === "'", false) ? "'" : '"';
    this.hasBareKeys = keys.length ? keys.some((key) => !isQuoted(key)) : isYaml;
    this.hasBareStrings =
      isYaml &&
      mostly(
        strings.filter(({ value }) => typeof value === 'string' && isPlain(value)),
        (node) => !isQuoted(node),
        true,
      );
    this.hasListsInLine = mostly(
      nodes.filter(({ value }) => Array.isArray(value) && !value.some(isJsonObject)),
      (node) => this.isInLine(node),
      true,
    );
    this.space = mostly(keys, ({ keyEnd }) => /\s/.test(text.charAt(keyEnd + 1)), true) ? ' ' : '';
    this.pad = mostly(
      closed.filter((node) => isJsonObject(node.value) && this.isInLine(node)),
      ({ start }) => text[start + 1] === ' ',
      this.space === ' ',
    )
      ? ' '
      : '';
    this.lastComma = mostly(
      closed.filter((node) => !this.isInLine(node)),
      ({ start, end }) => /,\s*$/.test(text.slice(start, end - 1)),
      false,
    )
      ? ','
      : '';
  }

  isInLine({ start, end, isBlock }: DataNode): boolean {
    return !isBlock && !this.text.slice(start, end).includes('\n');
  }

  /** The white space at the start of an offset's line. */
  indentAt(offset: number): string {
    return (
      /^[ \t]*/.exec(this.text.slice(this.text.lastIndexOf('\n', offset - 1) + 1, offset))?.[0] ??
      ''
    );
  }

  private quoted(text: string, quote = this.quote): string {
    const double = JSON.stringify(text);
    if (quote === '"' || (this.isYaml && /\p{Cc}/u.test(text))) return double;
    if (this.isYaml) return `'${text.replaceAll("'", "''")}'`;
    return `'${double.slice(1, -1).replace(/\\.|'/g, (piece) => ({ '\\"': '"', "'": "\\'" })[piece] ?? piece)}'`;
  }

  /** A string keeps the quotes of the one that it replaces, unless that had them only because YAML needs them. */
  scalar(value: Json, old?: DataNode): string {
    if (typeof value !== 'string') return JSON.stringify(value);
    const quote = old && /["']/.exec(this.text.charAt(old.start))?.[0];
    const wasChosen = typeof old?.value === 'string' && (isPlain(old.value) || !quote);
    const isBare = this.isYaml && isPlain(value) && (wasChosen ? !quote : this.hasBareStrings);
    return isBare ? value : this.quoted(value, quote);
  }

  /** A key and its value. `isInLine` tells of an object whether it goes on one line. */
  member(key: string, value: Json, indent: string, isInLine: (value: Json) => boolean): string {
    const isBare =
      this.hasBareKeys && (this.isYaml ? /^[\w$][\w$.-]*$/ : /^[a-z_$][\w$]*$/i).test(key);
    return `${isBare ? key : this.quoted(key)}:${this.afterColon(value, indent, isInLine)}`;
  }

  afterColon(
    value: Json,
    indent: string,
    isInLine: (value: Json) => boolean,
    old?: DataNode,
  ): string {
    const text =
      typeof value === 'object' && value
        ? this.collection(value, indent, isInLine)
        : this.scalar(value, old);
    return text.startsWith('\n') ? text : (this.isYaml ? ' ' : this.space) + text;
  }

  private collection(
    value: Json & object,
    indent: string,
    isInLine: (value: Json) => boolean,
  ): string {
    const isList = Array.isArray(value);
    const isOneLine =
      isInLine(value) ||
      (isList && this.hasListsInLine && !value.some(isJsonObject)) ||
      !Object.keys(value).length;
    const inner = indent + this.step;
    const within = isOneLine ? () => true : isInLine;
    const items = isList
      ? value.map((item) =>
          this.afterColon(item, inner, this.isYaml ? () => true : within).trimStart(),
        )
      : Object.entries(value).map(([key, item]) => this.member(key, item ?? null, inner, within));
    const [open, close] = isList ? '[]' : '{}';
    const pad = isList ? '' : this.pad;
    if (isOneLine) return `${open}${pad}${items.join(`,${this.space}`)}${pad}${close}`;
    if (this.isYaml) return items.map((item) => `\n${inner}${isList ? '- ' : ''}${item}`).join('');
    return `${open}${items.map((item) => `\n${inner}${item}`).join(',')}${this.lastComma}\n${indent}${close}`;
  }
}
