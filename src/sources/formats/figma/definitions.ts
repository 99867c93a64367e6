import { isJsonObject, type Json, mapLeaves } from '../../../data/json.ts';
import type { Definition } from '../../../tokens/model.ts';
import { asReference, asWeight } from '../../../tokens/values.ts';
import { type Kind, kindOfName, kindOfScopes } from './kinds.ts';
import type { Links } from './links.ts';
import { type Collection, labelOf, type Variable, variableIn } from './model.ts';

type Reading = Pick<Definition, 'type' | 'role' | 'dialect'>;

const NUMBERS: Partial<Record<Kind, Reading>> = {
  length: { type: 'dimension', dialect: 'math' },
  lineHeight: { type: 'number', role: 'lineHeight', dialect: 'math' },
  opacity: { type: 'number', dialect: 'math' },
  weight: { type: 'fontWeight' },
};
const STRINGS: Partial<Record<Kind, Reading>> = {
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
    const isPercent = kind === 'opacity' && !isFraction(aliased?.definition.value);
    return isPercent ? { ...own, value: `${value} / 100` } : { ...own, value, fallback };
  }

  private literal({ type, value: given }: Definition, kind: Kind = 'plain') {
    const value = mapLeaves(given, denoised);
    const isAlias = asReference(value) !== undefined;
    if (type === 'boolean') return { value: isAlias ? value : Boolean(value) };
    if (type === 'color' && isJsonObject(value) && !value.components && value.hex)
      return { value: value.hex, alpha: value.alpha === 1 ? undefined : value.alpha };
    if (value === '' || (type !== 'number' && type !== 'string')) return { value };
    if (kind === 'weight' && !isAlias && asWeight(value) === undefined) return { value };
    const reading = (type === 'number' ? NUMBERS : STRINGS)[kind];
    const isPercent = kind === 'opacity' && typeof value === 'number' && !isFraction(value);
    return { ...reading, value: isPercent ? denoised(value / 100) : value };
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
