import type { ColorFormat } from '../color/format.ts';

export type Json = string | number | boolean | null | Json[] | JsonObject;
export interface JsonObject {
  [key: string]: Json | undefined;
}

export const TIERS = ['primitive', 'semantic', 'derived'] as const;
export type Tier = (typeof TIERS)[number];

export const STABILITIES = ['stable', 'wip', 'experimental'] as const;
export type Stability = (typeof STABILITIES)[number];

/** One context per axis: `{ mode: 'dark', brand: 'moss' }`. */
export type Theme = Readonly<Record<string, string>>;

export type ColorScheme = 'light' | 'dark';

/** One way in which a design system varies. */
export interface Axis {
  name: string;
  contexts: string[];
  default: string;
  description?: string;
  /** Pinned to its default, and left out of the toolbar. */
  hidden?: boolean;
  /** Where the context is written: `'class'`, any `data-*` attribute, or several of them. */
  attribute?: string | string[];
  /** Context → what is written to the DOM. A class value may hold several classes, or none. */
  values?: Record<string, string>;
  /** Context → the media query that selects it while the choice is "system". */
  system?: Record<string, string>;
  /** Context → colour scheme, where the context's name doesn't tell. */
  colorScheme?: Record<string, ColorScheme>;
}

/** A named choice of contexts. */
export interface Preset {
  name: string;
  axes: Theme;
  description?: string;
}

/** Two colour tokens, by path, that are used one on the other. */
export interface ContrastPair {
  foreground: string;
  background: string;
  /** The lowest WCAG 2 ratio that passes. @default 4.5 */
  min?: number;
}

export interface Diagnostic {
  severity: 'error' | 'warning';
  /** The kind of fault, such as `missing-reference`. */
  code: string;
  /** The token, the cause and the remedy, in full sentences. */
  message: string;
  path?: string;
  /** Relative to the project. */
  file?: string;
  line?: number;
  column?: number;
}

/** A token as it is in one theme. */
export interface Token {
  /** Dot-separated; `$root` is part of it. */
  path: string;
  /** One of the 13 DTCG types, or any other name, whose value is then text. */
  type: string;
  /** CSS text, with aliases resolved. */
  value: string;
  /** The DTCG value, with aliases resolved. */
  raw: Json;
  /** The custom property, `--name`. */
  variable: string;
  /** The path of every hop after this token; empty unless it is an alias. */
  aliasChain: readonly string[];
  description?: string;
  /** `true`, or the reason. */
  deprecated?: true | string;
  tier: Tier;
  stability: Stability;
  /** The file whose definition wins, relative to the project. */
  file: string;
}

/** What a token inherits from the groups around it. */
export interface Traits {
  type?: string;
  deprecated?: boolean | string;
  tier?: Tier;
  stability?: Stability;
}

/** A token as one file states it, with its references in place. */
export interface Definition extends Traits {
  path: string;
  value: Json;
  description?: string;
  /** Replaces the alpha of a colour: a number, or a reference to one. */
  alpha?: Json;
  /**
   * How the value is read, where not as DTCG. `math` adds arithmetic, `rgba()` round a colour and
   * bare sizes. `css` is the text of a custom property, in which `var()` is the reference.
   */
  dialect?: 'math' | 'css';
  /** Braces in the value are text, not references. */
  verbatim?: boolean;
  /** The variable, where the source names it. */
  variable?: string;
  /** In the `css` dialect, variable → path, for the tokens it reads that another format defines. */
  targets?: Record<string, string>;
  /** In the `css` dialect, a `var()` of its own name means a value from outside, and no cycle. */
  passesOn?: boolean;
  /** The value to use in themes that lack the token which `value` is an alias of. */
  fallback?: Json;
  /** In the `math` dialect, the unit of a bare number where a dimension belongs: `px` unless set. */
  unit?: string;
  /** In the `math` dialect, the property whose conventions apply: `110%` is `1.1`, or `1.1em`. */
  role?: 'lineHeight' | 'letterSpacing';
  modify?: ColorChange;
}

/** Tokens Studio's colour modifier. `amount` (0 to 1) and `color` may hold references. */
export interface ColorChange {
  kind: 'lighten' | 'darken' | 'mix' | 'alpha';
  amount: Json;
  space: 'srgb' | 'p3' | 'hsl' | 'lch';
  /** What `mix` mixes in. */
  color?: Json;
}

export interface Group extends Traits {
  /** Empty for the top of a file. */
  path: string;
  /** The path of the group that this one inherits from. */
  extends?: string;
}

/** The tokens of one file or inline object. Several layers may share it. */
export interface TokenDocument {
  file: string;
  tokens: Definition[];
  groups: Group[];
}

export interface Layer {
  /** `sets.<name>` or `modifiers.<axis>`. */
  name: string;
  /** The contexts that switch the layer on; without any, it is always on. */
  when: Theme;
  /** Narrows `when` to themes that have one of these contexts on each of these axes. */
  within?: Readonly<Record<string, readonly string[]>>;
  /** Indexes into `TokenData.documents`, in the order that they merge. */
  documents: number[];
}

/** A whole token system as plain JSON: what the Node side hands to the browser. */
export interface TokenData {
  axes: Axis[];
  presets: Preset[];
  layers: Layer[];
  documents: TokenDocument[];
  diagnostics: Diagnostic[];
  /** What the config's `variableName`, `tiers` and `stability` say, worked out per path. */
  assigned: { path: string; variable?: string; tier?: Tier; stability?: Stability }[];
  settings: {
    cssVarPrefix?: string;
    colorFormat?: ColorFormat;
    injectCss?: boolean;
    surface?: { background?: string; text?: string };
    contrast?: readonly ContrastPair[];
  };
}

export interface TokenSystem {
  readonly axes: readonly Axis[];
  readonly diagnostics: readonly Diagnostic[];
  /**
   * Every token of one theme, by path. Omitted axes take their default, names match in any letter
   * case, and an unknown name throws. A token that two themes share is the same object in both.
   */
  resolve(axes?: Theme): ReadonlyMap<string, Token>;
  /** Internal: its shape may change in any release. */
  readonly data: TokenData;
}

export function isJsonObject(value: unknown): value is JsonObject {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
