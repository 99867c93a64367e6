import type { Theme } from '../../tokens/model.ts';
import { ADDON_ID } from './ids.ts';

/** Manager to preview, with a boolean: whether anyone is looking. `true` always brings a report. */
export const WATCH_EVENT = `${ADDON_ID}/inspect/watch`;

/** Preview to manager, when it loads, so that a panel that is already open can say so again. */
export const INSPECTOR_READY_EVENT = `${ADDON_ID}/inspect/ready`;

/** Preview to manager: a `Report` as JSON text, since the channel revives what looks like a date. */
export const REPORT_EVENT = `${ADDON_ID}/inspect/report`;

/** Manager to preview, with the `id` of the row whose elements to outline, or null for none. */
export const HIGHLIGHT_EVENT = `${ADDON_ID}/inspect/highlight`;

export interface UsedToken {
  id: string;
  path: string;
  /** As written, with the state or pseudo-element if there is one: `background (:hover)`. */
  properties: string[];
  /** How many elements use it. */
  elements: number;
  /** The token's own mark: true, or its advice. */
  deprecated?: boolean | string;
  /** A primitive used directly, in a system that has semantic tokens of its type. */
  primitive?: boolean;
}

export interface UndefinedVariable {
  id: string;
  variable: string;
  properties: string[];
  /** Whether every use has a fallback. */
  hasFallback: boolean;
  /** The variable of a token with nearly this name. */
  suggestion?: string;
}

/** A colour written out, though the token at `path` has that value in the element's theme. */
export interface LiteralColor {
  id: string;
  color: string;
  path: string;
  properties: string[];
}

export interface Report {
  storyId: string;
  used: UsedToken[];
  undefinedVariables: UndefinedVariable[];
  literals: LiteralColor[];
  /** The contexts that the story sets for all of itself, where they are not the page's. */
  held: Theme;
}
