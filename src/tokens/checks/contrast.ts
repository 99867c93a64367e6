import { type Color, formatRgb, type Rgb } from 'culori';
import { CANVAS, contrastRatio, isTranslucent, over } from '../../color/contrast.ts';
import { paintedColor } from '../../color/parse.ts';
import { cached, groupBy } from '../../data/collections.ts';
import type { ContrastPair, Region, Theme, Token, TokenSystem } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { schemeOfContext, schemeOfTheme } from '../themes/schemes.ts';
import { spaceOf } from '../themes/space.ts';

/** WCAG 2 level AA for running text. */
const DEFAULT_MIN = 4.5;

/** The combinations of colours that are tried for one pair. */
export const MOST_CASES = 4096;

export interface Measured {
  ratio: number;
  /** Opaque CSS colours: what is seen once the translucent ones are composited. */
  seen: { foreground: string; background: string };
  skipped?: undefined;
}

export interface Skipped {
  ratio?: undefined;
  skipped: { path: string; reason: 'absent' | 'broken' | 'no-color' };
}

export type Measurement = Measured | Skipped;

/** A measurement, and the themes that have it. */
type ContrastCase = Measurement & { regions: Region[] };

export interface ContrastCheck {
  pair: ContrastPair;
  min: number;
  /** The lowest ratio first. */
  measured: (Measured & ContrastCase)[];
  /** Those of `measured` that are below `min`. */
  failures: (Measured & ContrastCase)[];
  skipped: (Skipped & ContrastCase)[];
  /** False when there were more than `MOST_CASES`, so that some themes went unchecked. */
  complete: boolean;
}

const colorOf = /* @__PURE__ */ cached((token: Token) =>
  token.type === 'color' ? paintedColor(token.value) : undefined,
);

/** Measures in one theme, and finds the themes around it in which all that it looked at is alike. */
function measure(system: TokenSystem, pair: ContrastPair, theme: Region, takesColors = false) {
  const { data } = system;
  const resolver = resolverOf(system);
  const { space } = resolver;
  let when = space.all;

  const look = (path: string): Color | Skipped => {
    const literal = takesColors && !resolver.tokens.has(path) && paintedColor(path);
    if (literal) return literal;
    const { outcome, when: alike } = resolver.lookUp(path, theme);
    when &= alike;
    if (!outcome?.token) return { skipped: { path, reason: outcome ? 'broken' : 'absent' } };
    return colorOf(outcome.token) ?? { skipped: { path, reason: 'no-color' } };
  };
  const canvas = (): Rgb => {
    const schemeAxes = space
      .restrictions(theme)
      .filter(({ axis }) => axis.contexts.some((context) => schemeOfContext(axis, context)));
    const choice = Object.fromEntries(
      schemeAxes.map(({ axis, contexts }) => [axis.name, contexts[0] ?? axis.default]),
    );
    when &= space.where(choice);
    return CANVAS[schemeOfTheme(data.axes, choice) ?? 'light'];
  };
  const page = (): Rgb => {
    const path = data.settings.surface?.background;
    // A translucent surface lies on the canvas, not on itself.
    const surface = path === undefined || path === pair.background ? undefined : look(path);
    if (!surface || 'skipped' in surface) return canvas();
    return over(surface, isTranslucent(surface) ? canvas() : CANVAS.light);
  };
  const read = (): Measurement => {
    const foreground = look(pair.foreground);
    if ('skipped' in foreground) return foreground;
    const background = look(pair.background);
    if ('skipped' in background) return background;
    const below = over(background, isTranslucent(background) ? page() : CANVAS.light);
    return {
      ratio: contrastRatio(foreground, below, below),
      seen: { foreground: formatRgb(over(foreground, below)), background: formatRgb(below) },
    };
  };
  return { measurement: read(), when };
}

/** A pair's contrast in one theme. A translucent background lies on the `surface`, or the canvas. */
export function contrastIn(system: TokenSystem, pair: ContrastPair, theme: Theme): Measurement {
  return measure(system, pair, spaceOf(system).ofTheme(theme)).measurement;
}

/** Checks a pair in every theme. The work grows with its different colours, not with the themes. If it `takesColors`, a side may be a CSS colour. */
export function checkContrast(
  system: TokenSystem,
  pair: ContrastPair,
  takesColors = false,
): ContrastCheck {
  const space = spaceOf(system);
  const { parts, complete } = space.partition(
    space.all,
    (theme) => measure(system, pair, theme, takesColors),
    MOST_CASES,
  );
  const cases = [...groupBy(parts, ({ measurement }) => JSON.stringify(measurement)).values()].map(
    (alike): ContrastCase => ({ ...alike[0].measurement, regions: alike.map(({ when }) => when) }),
  );
  const min = pair.min ?? DEFAULT_MIN;
  const measured = cases.filter((one) => !one.skipped).sort((a, b) => a.ratio - b.ratio);
  return {
    pair,
    min,
    measured,
    failures: measured.filter(({ ratio }) => ratio < min),
    skipped: cases.filter((one) => one.skipped !== undefined),
    complete,
  };
}
