import { dig, isJsonObject, type Json, type JsonObject } from '../../../data/json.ts';
import { cssVar } from '../../../text/css-text.ts';
import type { Definition } from '../../../tokens/model.ts';
import type { PlacedDefinition } from '../../../tokens/query.ts';
import { asReference, hasReferences, pointerTo, typeOfValue } from '../../../tokens/values.ts';
import { isStructured } from '../notation/colors.ts';
import { inNotation } from '../notation/values.ts';
import { Refusal } from '../refusal.ts';
import type { OpenFile } from '../writable.ts';
import { type Change, firstPlaced, spanOf, type Step, type Writer } from '../writer.ts';
import { append, rewrite } from './splices.ts';
import { Style } from './style.ts';
import { type DataNode, type Member, nodesOf, trailTo } from './tree.ts';

const VALUE_KEY = /^\$?value$/;
const isToken = (value: Json) =>
  isJsonObject(value) && Object.keys(value).some((key) => VALUE_KEY.test(key));

const sharedNames = (a: string, b: string) => {
  const names = b.split('.');
  const differs = a.split('.').findIndex((name, index) => name !== names[index]);
  return differs < 0 ? names.length : differs;
};

/** The keys around a token's own: those of its set before, and those of its value or its mode after. */
function keysAround(trail: readonly Member[], path: string) {
  const keys = trail.map(({ key }) => key);
  for (let start = 0; start < keys.length; start++)
    for (let end = start + 1; end <= keys.length; end++)
      if (keys.slice(start, end).join('.') === path)
        return {
          before: keys.slice(0, start),
          after: keys.slice(end),
          isFlat: end - start === 1 && path.includes('.'),
          token: trail[end - 1]?.node,
        };
  return undefined;
}

/** Writes JSON, JSONC, JSON5 and YAML. */
export class DataWriter implements Writer {
  private readonly root: DataNode;
  private readonly style: Style;

  constructor(
    private readonly file: OpenFile,
    private readonly parse: (text: string) => DataNode,
    /** What follows the path in an alias. */
    private readonly suffix: string,
  ) {
    this.root = parse(file.text);
    this.style = new Style(file.text, this.root, file.language === 'yaml');
  }

  replace(change: Change): Step {
    const { file, style } = this;
    const span = spanOf(file, change.target);
    const trail = trailTo(this.root, span.start) ?? [];
    // To YAML, a colour with no quotes is a comment, and has no node.
    const member = trail.at(-1) ?? {
      key: '',
      start: span.start,
      keyEnd: span.start,
      node: { ...span, value: '#' },
    };
    const written = member.key === '$ref' ? { $ref: member.node.value } : member.node.value;
    const value = this.written(change, written);
    if (member.key !== '$ref') {
      const like = this.nodeLike(value);
      return {
        file,
        splices: rewrite(style, member, value, () =>
          style.isInLine(like ?? trail.at(-2)?.node ?? this.root),
        ),
      };
    }
    // A token that is only a `$ref` has no `$value` to change.
    const owner = trail.at(-2);
    const { $ref: _old, ...others } = Object(owner?.node.value);
    const next = isJsonObject(value) && '$ref' in value ? value : { $value: value };
    return {
      file,
      splices: owner ? rewrite(style, owner, { ...others, ...next }, () => true) : [],
    };
  }

  add(change: Change, neighbours: readonly PlacedDefinition[]): Step {
    const { file } = this;
    const { path, type } = change.after;
    const nearest = neighbours.toSorted(
      (a, b) => sharedNames(path, b.definition.path) - sharedNames(path, a.definition.path),
    );
    const model = firstPlaced(nearest);
    const trail = model && trailTo(this.root, spanOf(file, model).start);
    const around = model
      ? trail && keysAround(trail, model.definition.path)
      : { before: [], after: ['$value'], isFlat: false, token: undefined };
    if (!around)
      throw new Refusal(
        `The groups of ${file.file} do not follow the paths, so there is no sure place to add it. Add it there yourself.`,
      );
    const { before, after, isFlat, token } = around;
    const own = [...before, ...(isFlat ? [path] : path.split('.'))];
    const keys = [...own, ...after.map((key) => (key === '$ref' ? '$value' : key))];
    const value = this.written(change, change.target.definition.value);

    // A token takes its type from the groups of its own file, and its neighbour shows how others state theirs.
    const typeKey = keys[own.length] === 'value' ? 'type' : '$type';
    const inherited = own
      .map((_, count) => dig(this.root.value, [...own.slice(0, count), typeKey]))
      .findLast(Boolean);
    const isTyped = isJsonObject(token?.value) && typeKey in token.value;
    const needsType =
      VALUE_KEY.test(keys[own.length] ?? '') &&
      keys.length === own.length + 1 &&
      (isTyped || (typeKey === '$type' && inherited !== type));
    const isInLine = (part: Json) =>
      (isToken(part) ? token && this.style.isInLine(token) : this.isLikeInLine(part)) ?? false;

    const splices = (text: string) => {
      const root = this.parse(text);
      let [node, depth] = [root, 0];
      for (let next; (next = node.members?.findLast(({ key }) => key === keys[depth])); depth++)
        node = next.node;
      if (!isJsonObject(node.value) || depth === keys.length)
        throw new Refusal(
          `${file.file} has something else at ${keys.slice(0, depth).join('.')}. Add the value there yourself.`,
        );
      const added = keys.slice(depth).reduceRight<Json>(
        (inner, key, index) => ({
          ...(needsType && depth + index === own.length && { [typeKey]: type }),
          [key]: inner,
        }),
        value,
      );
      return append(new Style(text, root, this.style.isYaml), node, Object(added), isInLine);
    };
    return { file, splices };
  }

  private isLikeInLine(value: Json): boolean | undefined {
    const like = this.nodeLike(value);
    return like && this.style.isInLine(like);
  }

  /** An object in the file that holds the same kind of value. */
  private nodeLike(value: Json): DataNode | undefined {
    const [key] = isJsonObject(value) ? Object.keys(value) : [];
    const isValue = (other: Json): other is JsonObject =>
      isJsonObject(other) && typeOfValue(other, '') !== undefined;
    return key === undefined
      ? undefined
      : nodesOf(this.root).find((node) => isValue(node.value) && key in node.value);
  }

  /** The new value as this file would have it. */
  private written({ system, target, before, after, value }: Change, old: Json): Json {
    const { file } = this.file;
    const reference = asReference(value);
    if (reference && isJsonObject(old) && typeof old.$ref === 'string') {
      const pointer: string = Object(pointerTo(reference)).$ref;
      return {
        $ref: pointer.replaceAll('.', '/') + (old.$ref.endsWith('/$value') ? '/$value' : ''),
      };
    }
    // Where it was an alias, another token of its type shows the notation. One in this file comes first.
    const isLike = ({ path, value: theirs }: Definition) =>
      !hasReferences(theirs) && system.tokenIn(path, {})?.type === after.type;
    const documents = system.data.documents.toSorted(
      (a, b) => Number(b.file === file) - Number(a.file === file),
    );
    const like = () =>
      documents.flatMap(({ tokens }) => tokens).find((one) => one.dialect !== 'css' && isLike(one))
        ?.value;
    const model = asReference(old) ? like() : old;

    const isCss = target.definition.dialect === 'css';
    const next =
      typeof model === 'string' && typeof value === 'object' && !reference && after.type !== 'color'
        ? after.value
        : value;
    return inNotation(model, next, {
      known: [model === old ? target.definition.value : undefined, before?.raw, before?.value],
      writesOpaque: nodesOf(this.root).some(
        (node) => isStructured(node.value) && node.value.alpha === 1,
      ),
      alias: (path) => (isCss ? cssVar(system.variableOf(path)) : `{${path}${this.suffix}}`),
    });
  }
}
