// The words that design systems and their users have for the same thing.

import { own } from '../../../data/json.ts';

/** The first of each row stands for the others.  */
const ALIKE = [
  'fg foreground text ink content',
  'bg background surface fill canvas',
  'border stroke divider separator',
  'outline ring',
  'radius radii rounded round corner rounding',
  'space spacing spacer gap',
  'shadow elevation',
  'muted subtle subtlest subdued secondary weak dim faint',
  'emphasis strong solid',
  'danger error destructive critical negative invalid',
  'warning attention caution',
  'success positive',
  'info information informative',
  'accent brand',
  'disabled inactive',
  'active pressed',
  'hover hovered',
  'focus focused',
  'selected checked chosen',
  'default rest normal regular standard base',
  'control input field',
  'overlay modal dialog popover',
  'backdrop scrim blanket',
  'button btn',
  'heading title headline',
  'caption footnote',
  'body paragraph',
  'full pill circle',
  'fast quick',
  'navigation nav navbar',
  'breakpoint screen viewport',
  'monospace mono',
  'small sm',
  'medium md',
  'large lg big',
  'inverse inverted',
  'color colour',
].map((row) => row.split(' '));

const KIN = new Map(ALIKE.flatMap((row) => row.map((word) => [word, row] as const)));

/** Where a system has no token of a word, these are the next best. */
const RELATED: Record<string, string> = {
  danger: 'red',
  warning: 'yellow amber orange',
  success: 'green',
  info: 'blue',
  primary: 'accent',
  accent: 'primary',
  card: 'raised elevated container',
  page: 'default body',
  backdrop: 'overlay',
  caption: 'small',
  divider: 'separator muted',
  button: 'action control',
  control: 'editable',
  on: 'contrast inverse',
};

export const relatedTo = (word: string): readonly string[] =>
  (own(RELATED, word) ?? own(RELATED, kinOf(word)[0] ?? ''))?.split(' ').flatMap(kinOf) ?? [];

/** A word, and those that mean the same. */
export const kinOf = (word: string): readonly string[] => KIN.get(word) ?? [word];

export const isKnownWord = (word: string): boolean => KIN.has(word);

/** Words of a request that say nothing of a token. */
export const FILLER =
  /^(a|an|the|s|of|for|in|as|at|to|with|and|or|that|is|i|my|me|need|want|use|used|which|what|when|token|variable|behind)$/;
