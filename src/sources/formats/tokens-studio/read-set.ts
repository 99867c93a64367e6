import { dig, isJsonObject } from '../../../data/json.ts';
import type { ColorChange, Definition } from '../../../tokens/model.ts';
import { hasReferences, quoteValue } from '../../../tokens/values.ts';
import type { Report, SourceDocument, SourceFile } from '../../files/source.ts';
import { childPath, TreeDocument } from '../tree/token-tree.ts';
import { readExtensions, readTraits } from '../tree/traits.ts';
import { entriesOf, type Entry, textAt } from './entries.ts';
import { type Reading, readingOfProperty, readingOfType } from './type-names.ts';
import { isBlank, PART_NAMES, reshaped, withReferences } from './values.ts';

const MODIFY = ['$extensions', 'studio.tokens', 'modify'];
const KINDS = ['lighten', 'darken', 'mix', 'alpha'] as const;
const SPACES = ['srgb', 'p3', 'hsl', 'lch'] as const;

class SetReader extends TreeDocument {
  /** The tokens made from a composition's properties → where each is written. */
  readonly properties = new Map<string, { owner: string; name: string }>();

  constructor(
    source: SourceFile,
    report: Report,
    private readonly known: ReadonlySet<string>,
  ) {
    super(source, report);
  }

  read(): void {
    const onStray = (path: string) => {
      const remedy = 'Write { "value": …, "type": … }.';
      const message = `${path} is neither a token nor a group, and is left out. ${remedy}`;
      this.warn('not-a-token', path, message);
    };
    for (const entry of entriesOf(this.source.value, onStray)) this.token(entry);
  }

  private token(entry: Entry): void {
    const { path, node, value, type } = entry;
    const reading = type === undefined ? {} : readingOfType(type);
    if (value === null || (isBlank(value) && reading.type !== 'string' && type !== 'other')) {
      this.fail('invalid-value', path, `${path} has no value. Give it one, or remove it.`, [
        '$value',
      ]);
      return;
    }
    const { type: _written, ...traits } = readTraits(node, path, this);
    const definition = {
      ...traits,
      ...this.definition(path, value, reading),
      ...readExtensions(node),
    };
    const description = textAt(node, 'description');
    if (description) definition.description = description;
    if (dig(node, MODIFY) && reading.type === 'color') {
      definition.modify = this.modifier(entry);
      if (!definition.modify) return;
    }
    this.add(definition);
    if (type !== 'composition' || !isJsonObject(value)) return;
    for (const [name, part = null] of Object.entries(value)) {
      if (isBlank(part)) continue;
      this.properties.set(childPath(path, name), { owner: path, name });
      this.add({
        ...traits,
        ...this.definition(childPath(path, name), part, readingOfProperty(name)),
      });
    }
  }

  private definition(path: string, given: Entry['value'], reading: Reading): Definition {
    const value = reshaped(withReferences(given, this.known, reading.type), reading.type);
    // "other" says nothing of a value that is made from tokens, so they decide its type.
    const isOpen = reading.type === 'other' && hasReferences(value);
    return { path, value, dialect: 'math', ...(isOpen ? {} : reading) };
  }

  private modifier({ path, node }: Entry): ColorChange | undefined {
    const field = (name: string) => dig(node, [...MODIFY, name]);
    const reject = (name: string, expected: string) => {
      const message = `${path} has a colour modifier whose ${name} is ${quoteValue(field(name))}. Write ${expected}.`;
      this.fail('invalid-value', path, message, [...MODIFY, name]);
      return undefined;
    };
    const linked = (name: string) => withReferences(field(name) ?? null, this.known);
    const kind = KINDS.find((name) => name === field('type'));
    const space = SPACES.find((name) => name === (field('space') ?? 'srgb'));
    if (!kind) return reject('type', `one of: ${KINDS.join(', ')}`);
    if (!space) return reject('space', `one of: ${SPACES.join(', ')}`);
    if (isBlank(field('value'))) return reject('value', 'a number from 0 to 1');
    if (kind !== 'mix') return { kind, space, amount: linked('value') };
    if (isBlank(field('color'))) return reject('color', 'the colour to mix in');
    return { kind, space, amount: linked('value'), color: linked('color') };
  }
}

/** Reads one set. `known` holds the paths of all sets, since a reference may lead into any. */
export function readSet(
  source: SourceFile,
  known: ReadonlySet<string>,
  report: Report,
): SourceDocument {
  const reader = new SetReader(source, report, known);
  reader.read();
  const { document, properties } = reader;
  const written = (key: string | number) =>
    [...PART_NAMES].find(([theirs, ours]) => ours === key && !theirs.endsWith('s'))?.[0] ?? key;
  return {
    ...document,
    locate(path, keys) {
      const property = properties.get(path);
      const inner = keys.map(written);
      return property
        ? document.locate(property.owner, ['$value', property.name, ...inner.slice(1)])
        : document.locate(path, inner);
    },
  };
}
