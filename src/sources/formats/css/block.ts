import type { Place } from '../../../tokens/values.ts';
import type { CascadeLayer } from './cascade-layers.ts';
import type { Conditions } from './conditions.ts';
import type { Declared } from './declarations.ts';

/** Where declarations can stand, the weakest first. */
export const ORIGINS = ['property', 'default-theme', 'theme', 'rule'] as const;

/** The declarations of one rule, with all that decides where they apply and what they beat. */
export interface Block {
  /** The listed file that holds or imports it. */
  sheet: string;
  place: Place & { file: string };
  origin: (typeof ORIGINS)[number];
  /** It is an `@theme inline`. */
  isInlined?: boolean;
  selector: string;
  conditions: Conditions;
  layer: CascadeLayer;
  declared: Declared[];
  /** Its ordinary properties. */
  properties: Map<string, string>;
}
