import { isJsonObject, type Json, mapLeaves } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import { asReference, asWeight } from '../../../tokens/values.ts';
import { type Kind, kindOfName, kindOfScopes } from './kinds.ts';
import type { Links, Member } from './links.ts';
import { type Collection, labelOf, type Variable, variableIn } from './model.ts';

type Typing = Pick<Definition, 'type' | 'role' | 'dialect'>;

const NUMBERS: Partial<Record<Kind, Typing>> = {
  length: { type: 'dimension', dialect: 'math' },
  lineHeight: { type: 'number', role: 'lineHeight', dialect: 'math' },
  opacity: { type: 'number', dialect: 'math' },
  weight: { type: 'fontWeight' },
};
const STRINGS: Partial<Record<Kind, Typing>> = {
  weight: { type: 'fontWeight' },
  family: { type: 'fontFamily' },
};

/** Figma keeps 32-bit floats, so 0.88 is exported as 0.8799999952316284. */
function denoised(value: Json): Json {
  if (typeof value !== 'number' || Number.isInteger(value)) return value;
  const short = Number(value.toPrecision(6));
  return Math.fround(short) === Math.fround(value) ? short : Number(value.toPrecision(7));
}

/** Turns variables into definitions: their types, units and aliases. */
export class Definitions {
  private readonly kinds = new Map<Variable, Kind | undefined>();

  constructor(private readonly links: Links) {}

  of(variable: Variable, collection: Collection): Definition {
    const { definition, target } = variable;
    const kind = this.kindOf(variable, collection);
    const own: Definition = {
      ...definition,
      path: this.links.pathOf({ collection, path: definition.path }),
      ...this.literal(definition, kind),
      ...this.opacity(variable, collection),
    };
    if (!target) return own.type === 'string' ? { ...own, verbatim: true } : own;

    const fallback = asReference(definition.value) ? undefined : own.value;
    const found = this.links.follow(variable, collection);
    if (!found) {
      // Another source may yet define it, but a variable of the same name in these files is another one.
      const isNamesake = fallback !== undefined && this.links.has(target.path);
      return isNamesake ? own : { ...own, value: `{${target.path}}`, fallback };
    }
    const value = `{${this.links.pathOf(found)}}`;
    const aliased = variableIn(found.collection, found.path);
    if (aliased && this.kindOf(aliased, found.collection) === kind) {
      // The target's type may differ by mode: "Bold" is a weight, and "Italic" is text.
      const isInherited = kind === 'weight' && definition.type === 'string';
      return { ...own, value, fallback, ...(isInherited && { type: undefined }) };
    }
    const converted = this.converted(value, found, kind);
    return converted === value
      ? { ...own, value, fallback }
      : { ...own, value: converted, dialect: 'math' };
  }

  /** Figma's number, as `kind` reads it, from a reference to a variable that reads it as another kind. */
  private converted(
    reference: string,
    { collection, path }: Member,
    kind: Kind | undefined,
  ): string {
    const aliased = variableIn(collection, path);
    const theirs = aliased && this.kindOf(aliased, collection);
    if (theirs === kind || aliased?.definition.type !== 'number') return reference;
    const isPercent = !isFraction(this.numberOf(aliased, collection));
    if (theirs === 'opacity') return isPercent ? `${reference} * 100` : reference;
    const keepsUnit = kind === 'length' || kind === 'lineHeight';
    const hasUnit =
      theirs === 'length' ||
      (theirs === 'lineHeight' && Number(this.numberOf(aliased, collection)) > 4);
    const divisor = `${kind === 'opacity' && isPercent ? 100 : 1}${hasUnit && !keepsUnit ? 'px' : ''}`;
    return divisor === '1' ? reference : `${reference} / ${divisor}`;
  }

  /** The literal at the end of a variable's aliases, in its first mode. */
  private numberOf(start: Variable, home: Collection): Json | undefined {
    const seen = new Set<Variable>();
    let [variable, collection]: [Variable | undefined, Collection] = [start, home];
    while (variable?.target && !seen.has(variable)) {
      seen.add(variable);
      const next: Member | undefined = this.links.follow(variable, collection);
      if (!next) break;
      [variable, collection] = [variableIn(next.collection, next.path), next.collection];
    }
    return variable?.definition.value;
  }

  /** A composed colour's opacity replaces the alpha of its colour. */
  private opacity(
    { opacity }: Variable,
    collection: Collection,
  ): Pick<Definition, 'alpha' | 'modify'> {
    if (typeof opacity === 'number')
      return { alpha: denoised(isFraction(opacity) ? opacity : opacity / 100) };
    const found = opacity && this.links.withId(opacity, collection);
    const amount = found && this.converted(`{${this.links.pathOf(found)}}`, found, 'opacity');
    return amount ? { modify: { kind: 'alpha', amount, space: 'srgb' } } : {};
  }

  private literal({ type, value: given }: Definition, kind: Kind = 'plain') {
    const value = mapLeaves(given, denoised);
    const isAlias = asReference(value) !== undefined;
    if (type === 'boolean') return { value: isAlias ? value : Boolean(value) };
    if (type === 'color' && isJsonObject(value) && !value.components && value.hex)
      return { value: value.hex, alpha: value.alpha === 1 ? undefined : value.alpha };
    if (value === '' || (type !== 'number' && type !== 'string')) return { value };
    if (kind === 'weight' && !isAlias && asWeight(value) === undefined) return { value };
    const typing = (type === 'number' ? NUMBERS : STRINGS)[kind];
    const isPercent = kind === 'opacity' && typeof value === 'number' && !isFraction(value);
    return { ...typing, value: isPercent ? denoised(value / 100) : value };
  }

  /** By its scopes, or else by those of what it is an alias of, or else by the names on the way. */
  private kindOf(start: Variable, home: Collection): Kind | undefined {
    const chain = new Map<Variable, Collection>();
    let variable: Variable | undefined = start;
    let collection = home;
    while (variable && !this.kinds.has(variable) && !chain.has(variable)) {
      chain.set(variable, collection);
      const next = this.links.follow(variable, collection);
      variable = next && variableIn(next.collection, next.path);
      collection = next?.collection ?? collection;
    }
    let kind = variable && this.kinds.get(variable);
    for (const [link, owner] of [...chain].reverse()) {
      const isOpen = link.definition.type === 'number' || link.definition.type === 'string';
      kind = isOpen ? (kindOfScopes(link) ?? kind ?? kindOfName(link, labelOf(owner))) : undefined;
      this.kinds.set(link, kind);
    }
    return this.kinds.get(start);
  }
}

/** Figma's opacity runs to 100, but teams also write 0.5, and nobody means half a percent. */
function isFraction(value: Json | undefined): boolean {
  return typeof value === 'number' && value <= 1;
}
