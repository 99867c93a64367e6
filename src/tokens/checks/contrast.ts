import { type Color, formatRgb, type Rgb } from 'culori';
import { CANVAS, contrastRatio, isTranslucent, over } from '../../color/contrast.ts';
import { paintedColor } from '../../color/parse.ts';
import { absenceAt } from '../resolve/merge.ts';
import type { ContrastPair, Theme, Token, TokenData } from '../model.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { themeRegion } from '../system/create.ts';
import type { Region } from '../themes/space.ts';
import { schemeOfContext, schemeOfTheme } from '../themes/choices.ts';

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

const colors = new WeakMap<Token, Color | undefined>();

function colorOf(token: Token): Color | undefined {
  if (!colors.has(token)) {
    colors.set(token, token.type === 'color' ? paintedColor(token.value) : undefined);
  }
  return colors.get(token);
}

/** Measures in one theme, and finds the themes around it in which all that it looked at is alike. */
function measure(data: TokenData, pair: ContrastPair, theme: Region) {
  const resolver = resolverOf(data);
  const { space } = resolver;
  let when = space.all;

  const look = (path: string): Color | Skipped => {
    const outcome = resolver.outcome(path, theme);
    when &= outcome?.when ?? absenceAt(resolver.tokens.get(path), theme, space);
    if (!outcome?.token) return { skipped: { path, reason: outcome ? 'broken' : 'absent' } };
    return colorOf(outcome.token) ?? { skipped: { path, reason: 'no-color' } };
  };
  const canvas = (): Rgb => {
    const telling = space
      .limits(theme)
      .filter(({ axis }) => axis.contexts.some((context) => schemeOfContext(axis, context)));
    const choice = Object.fromEntries(
      telling.map(({ axis, contexts }) => [axis.name, contexts[0] ?? axis.default]),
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
export function contrastIn(data: TokenData, pair: ContrastPair, theme: Theme): Measurement {
  return measure(data, pair, themeRegion(data, theme)).measurement;
}

/** Checks a pair in every theme. The work grows with its different colours, not with the themes. */
export function checkContrast(data: TokenData, pair: ContrastPair): ContrastCheck {
  const { space } = resolverOf(data);
  const found = new Map<string, ContrastCase>();
  const open = [space.all];
  for (let tried = 0; tried < MOST_CASES; tried++) {
    const region = open.pop();
    if (!region) break;
    const { measurement, when } = measure(data, pair, space.pick(region));
    const key = JSON.stringify(measurement);
    const known = found.get(key) ?? { ...measurement, regions: [] };
    known.regions.push(region & when);
    found.set(key, known);
    open.push(...space.subtract([region], when));
  }
  const cases = [...found.values()];
  const min = pair.min ?? DEFAULT_MIN;
  const measured = cases.filter((one) => !one.skipped).sort((a, b) => a.ratio - b.ratio);
  return {
    pair,
    min,
    measured,
    failures: measured.filter(({ ratio }) => ratio < min),
    skipped: cases.filter((one) => one.skipped !== undefined),
    complete: open.length === 0,
  };
}
