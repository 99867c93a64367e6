import type { Node } from 'postcss';
import type { Position } from '../../../tokens/model.ts';
import type { Section } from './comments.ts';

/** Where a node of compiled CSS was written. */
export interface Origin {
  file: string;
  position?: Position;
  comment?: string;
  section?: Section;
}

/** Has an entry for each rule and custom property that Sass or Less has emitted. */
export const origins = new WeakMap<Node, Origin>();
