import type { Guess } from '../../account/ledger.ts';
import type { SheetAxis } from './axes.ts';
import type { ThemeMark } from './candidates.ts';
import { type CssChoices, spellingsOf } from './rules.ts';
import { type Mark, selectorOf } from './selectors.ts';

const SHOWN = 4;

/** Records how each axis was found, with the `css` option that would find it so. `all` are the marks of every axis. */
export function axisGuess(
  { axis, marks }: SheetAxis,
  all: readonly ThemeMark[],
  choices: CssChoices,
): Guess {
  const { name } = axis;
  const selectors = marks.map(selectorOf);
  const shown =
    selectors.slice(0, SHOWN).join(', ') + (selectors.length > SHOWN ? ' and more' : '');
  const isChosen = (mark: Mark) => spellingsOf(mark).some((text) => choices.axes.has(text));
  let evidence = `Rules for ${shown} set the tokens.`;
  if (marks.length === 0) evidence = 'Values depend on prefers-color-scheme, or use light-dark().';
  else if (marks.every(isChosen)) evidence = 'The option "css.axes" lists its selectors.';

  // An attribute is named whole where all of its values are on this axis.
  const isWhole = ({ attribute }: Mark) =>
    attribute !== 'class' &&
    all.every((other) => other.attribute !== attribute || marks.includes(other));
  const pinned = marks
    .filter((mark) => !isChosen(mark))
    .map((mark) => selectorOf(isWhole(mark) ? { ...mark, value: undefined } : mark));
  // The selectors don't give the order of several attributes.
  const attributes =
    Array.isArray(axis.attribute) &&
    axis.attribute.every((one) => /^(class|data-[a-z\d_.-]+)$/.test(one))
      ? { attribute: axis.attribute }
      : {};
  const css = pinned.length ? { css: { axes: { [name]: [...new Set(pinned)] } } } : {};
  return {
    about: 'axis',
    axis: name,
    choice: name,
    evidence,
    pin: { ...css, axes: { [name]: { default: axis.default, ...attributes } } },
  };
}

export function componentGuess(mark: Mark): Guess {
  const selector = selectorOf(mark);
  const evidence = 'It sets too few of the tokens to be a theme, or styles its element too.';
  return {
    about: 'source',
    choice: `${selector} is a component`,
    evidence,
    pin: { css: { ignore: [selector] } },
  };
}

export function rootGuess(mark: Mark): Guess {
  const selector = selectorOf(mark);
  const evidence =
    'It holds more variables than :root does, and nothing else but a theme sets them.';
  return {
    about: 'source',
    choice: `${selector} stands for :root`,
    evidence,
    pin: { css: { root: [selector] } },
  };
}
