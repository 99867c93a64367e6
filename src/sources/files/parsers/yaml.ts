import type { Keys } from '../../../data/json.ts';
import { UnreadableFile, withoutOffsets } from '../source.ts';
import { toJson, tooDeep } from './measure.ts';
import { duplicateKey, foreignValue, type Parsed, type ParseWarning } from './parser.ts';

/** YAML 1.2, with anchors and merge keys. */
export async function parseYaml(text: string): Promise<Parsed> {
  const { isMap, isNode, isScalar, isSeq, LineCounter, parseDocument, visit } =
    await import('yaml');
  const lines = new LineCounter();
  const at = (offset: number) => ({
    line: lines.linePos(offset).line,
    column: lines.linePos(offset).col,
  });
  const placeOf = (node: unknown) => at((isNode(node) && node.range?.[0]) || 0);
  // The library's own check for repeated keys takes quadratic time.
  const document = parseDocument(text, {
    lineCounter: lines,
    merge: true,
    uniqueKeys: false,
    prettyErrors: false,
  });
  const [error] = document.errors;
  if (error?.code === 'RESOURCE_EXHAUSTION') throw tooDeep();
  if (error) {
    const message = `The file is not valid YAML: ${error.message}. Check the indentation and quotes here.`;
    throw new UnreadableFile('syntax-error', message, at(error.pos[0]));
  }

  const warnings: ParseWarning[] = [];
  const locate = (keys: Keys) => {
    let node: unknown = document.contents;
    for (const key of keys) {
      const child: unknown = isMap(node)
        ? node.items.findLast((pair) => String(pair.key) === String(key))?.value
        : isSeq(node) && node.items[Number(key)];
      if (!child) return placeOf(node);
      node = child;
    }
    const [start = 0, end = 0] = (isNode(node) && node.range) || [];
    // The range of a block takes in the line end after it.
    return {
      ...placeOf(node),
      offsets: { start, end: start + text.slice(start, end).trimEnd().length },
    };
  };
  try {
    visit(document, {
      Map(_, { items }) {
        const seen = new Map<string, unknown>();
        for (const { key, value } of items) {
          if (!isScalar(key) || key.source === '<<') continue;
          // The names 050 and 1.0 are not the numbers 50 and 1.
          const name = (key.value = key.source ?? String(key.value));
          if (seen.has(name))
            warnings.push(duplicateKey(name, placeOf(seen.get(name)), placeOf(key)));
          seen.set(name, key);
          const line =
            isScalar(value) && value.value === null
              ? text.slice(key.range?.[1], (key.range?.[1] ?? 0) + 80)
              : '';
          const [written = '', hex] = /^: +(#[\da-f]{3,8})\b/i.exec(line) ?? [];
          if (hex && isScalar(value)) {
            const end = (key.range?.[1] ?? 0) + written.length;
            Object.assign(value, { value: hex, range: [end - hex.length, end, end] });
            const message = `To YAML, ${hex} is a comment; it was read as a colour. Put it in quotes.`;
            warnings.push({ code: 'unquoted-value', message, position: placeOf(key) });
          }
        }
      },
      Pair(_, pair) {
        const [only, other] = isMap(pair.value) && pair.value.flow ? pair.value.items : [];
        if (!only || other || only.value !== null || !isScalar(only.key)) return;
        const reference = `{${only.key.source}}`;
        const message = `To YAML, ${reference} is a map; it was read as a reference. Put it in quotes.`;
        warnings.push({ code: 'unquoted-value', message, position: placeOf(pair.value) });
        const range = isNode(pair.value) ? pair.value.range : undefined;
        pair.value = Object.assign(document.createNode(reference), { range });
      },
    });
    // Anchors give shared objects, whose expansion `toJson` bounds.
    const data: unknown = document.toJS({ mapAsMap: true, maxAliasCount: 100_000 });
    const value = toJson(data ?? {}, (keys, kind) =>
      warnings.push({ ...foreignValue(keys, kind), position: withoutOffsets(locate(keys)) }),
    );
    return { value, locate, warnings };
  } catch (thrown) {
    if (thrown instanceof RangeError) throw tooDeep();
    if (thrown instanceof UnreadableFile || !(thrown instanceof Error)) throw thrown;
    const code = /excessive/i.test(thrown.message) ? 'limit' : 'syntax-error';
    throw new UnreadableFile(
      code,
      `The file's anchors cannot be expanded: ${thrown.message}. Use token aliases in their place.`,
    );
  }
}
