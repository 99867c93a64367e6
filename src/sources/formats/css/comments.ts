// What comments say of variables, in CSS, Sass and Less alike.
import { own } from '../../../data/json.ts';
import { matchName } from '../../../text/names.ts';
import { nearest } from '../../../text/suggest.ts';
import type { Foldable } from '../../../tokens/checks.ts';
import type { Definition, TokenData } from '../../../tokens/model.ts';

export type Notes = Pick<
  Definition,
  'type' | 'description' | 'deprecated' | 'category' | 'presenter'
>;

/** Code that is commented out, and what is addressed to a tool. */
const NO_DESCRIPTION =
  /^((--|\$|@)[\w-]+\s*:|(stylelint|prettier|biome|postcss|rtl|scss-docs|fusv)[-:]|[#!@] ?source|!)/;
const PRESENTER = /@presenter[ \t]+([\w-]+)/;
const CATEGORY = /@tokens(-end)?\b[ \t]*([^\n@]*)/;

/** A comment's text on one line. Nothing if it does not describe the declaration beside it. */
export function describing(comment: string): string | undefined {
  const text = comment
    .replace(/^[ \t]*\*+/gm, '')
    .replace(/\s+/g, ' ')
    .trim();
  // A line of dashes or the like makes it the heading of a section.
  const isHeading = /[-=*#─]{3}/.test(text) || CATEGORY.test(text);
  return !text || isHeading || NO_DESCRIPTION.test(text) ? undefined : text;
}

/** The types of the presenters that stylesheets name. Any other is a type of its own, which `previews` can draw. */
const PRESENTER_TYPES: Record<string, string> = {
  Animation: 'animation',
  Border: 'border',
  BorderRadius: 'dimension',
  Color: 'color',
  Easing: 'cubicBezier',
  FontFamily: 'fontFamily',
  FontSize: 'dimension',
  FontWeight: 'fontWeight',
  Image: 'asset',
  LetterSpacing: 'dimension',
  LineHeight: 'number',
  Opacity: 'number',
  Shadow: 'shadow',
  Spacing: 'dimension',
  Svg: 'asset',
};

/** From a `@tokens` comment to the next, or to `@tokens-end`. */
export interface Section extends Pick<Notes, 'category' | 'presenter'> {
  start: number;
}

/** The sections that a file's comments open, in order. */
export function sectionsOf(text: string): Section[] {
  if (!text.includes('@tokens')) return [];
  const comments = text.matchAll(/\/\*([^]*?)\*+\/|(?:^[ \t]*\/\/.*\r?\n?)+/gm);
  return [...comments].flatMap(({ 0: whole, 1: inner = whole, index: start }): Section[] => {
    const [found, isEnd, name = ''] = CATEGORY.exec(inner) ?? [];
    if (!found) return [];
    return [
      isEnd ? { start } : { start, category: name.trim(), presenter: PRESENTER.exec(inner)?.[1] },
    ];
  });
}

export function sectionAt(sections: readonly Section[], offset: number): Section | undefined {
  return sections.findLast(({ start }) => start < offset);
}

/** What a variable's comment, and the section that it stands in, say of it. */
export function notesIn(comment = '', section?: Section): Notes {
  const named = PRESENTER.exec(comment)?.[1] ?? section?.presenter;
  const presenter = named && (matchName(Object.keys(PRESENTER_TYPES), named) ?? named);
  const [description, reason] = comment
    .replace(PRESENTER, '')
    .split(/@deprecated\b:?/i)
    .map((text) => text.trim());
  return {
    ...(description && { description }),
    ...(reason !== undefined && { deprecated: reason || true }),
    ...(section?.category && { category: section.category }),
    ...(presenter && { presenter, type: own(PRESENTER_TYPES, presenter) ?? presenter }),
  };
}

/** A presenter of one's own may have any name, but one that is nearly a known one is a slip. */
export function checkPresenters({ documents }: TokenData): Foldable[] {
  return documents.flatMap(({ file, tokens }) =>
    tokens.flatMap(({ path, presenter }): Foldable[] => {
      const near =
        presenter &&
        !own(PRESENTER_TYPES, presenter) &&
        nearest(presenter, Object.keys(PRESENTER_TYPES));
      if (!near) return [];
      const message = `${path} has the presenter "${presenter}", for which there is no preview. Did you mean "${near}"?`;
      return [
        { severity: 'warning', code: 'unknown-presenter', message, path, file, topic: presenter },
      ];
    }),
  );
}
