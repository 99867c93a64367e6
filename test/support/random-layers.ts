// Small random systems with three axes, and the obvious way to resolve them.
import fc from 'fast-check';
import { rulesOf } from '../../src/tokens/system/rules.ts';
import { covers, spaceOf } from '../../src/tokens/themes/space.ts';

export const PATHS = ['g', 'h', 'k'].flatMap((group) =>
  ['x', 'y'].map((name) => `${group}.${name}`),
);
export const AXES = { a: ['a0', 'a1', 'a2'], b: ['b0', 'b1'], c: ['c0', 'c1'] };
export const THEMES = AXES.a.flatMap((a) =>
  AXES.b.flatMap((b) => AXES.c.map((c) => ({ a, b, c }))),
);

const path = fc.constantFrom(...PATHS);
export const value = fc.oneof(
  fc.record({ px: fc.integer({ min: 1, max: 99 }) }),
  fc.record({ alias: path }),
  fc.record({ part: path }),
);
// Groups extend only earlier ones, since the order in which a cycle is cut is unspecified.
const layer = fc.record({
  tokens: fc.dictionary(path, value, { maxKeys: 4 }),
  bases: fc.constantFrom({}, {}, {}, { h: 'g' }, { k: 'h' }, { k: 'g' }),
});
export const layers = fc.record({
  base: fc.array(layer, { minLength: 1, maxLength: 3 }),
  ...Object.fromEntries(
    Object.values(AXES).flatMap((contexts) => contexts.map((context) => [context, layer])),
  ),
});

function toDtcg({ tokens, bases }) {
  const file = { g: {}, h: {}, k: {} };
  for (const [group, base] of Object.entries(bases)) file[group].$extends = `{${String(base)}}`;
  for (const [at, { px, alias, part }] of Object.entries(tokens)) {
    const number = px ?? { $ref: `#/${part?.replace('.', '/')}/$value/value` };
    file[at[0]][at[2]] = {
      $type: 'dimension',
      $value: alias ? `{${alias}}` : { value: number, unit: 'px' },
    };
  }
  return file;
}

/** The obvious way: merge the theme's layers, copy extended groups, then chase each alias. */
export function naive(given, theme) {
  const active = [...given.base, ...Object.values(theme).map((context) => given[context])];
  const merged = Object.assign({}, ...active.map(({ tokens }) => tokens));
  const bases = Object.assign({}, ...active.map((each) => each.bases));
  for (const at of PATHS) merged[at] ??= merged[`${bases[at[0]]}.${at[2]}`];
  const chase = (at, hops = 0) =>
    merged[at] && hops < 9
      ? (merged[at].px ?? chase(merged[at].alias ?? merged[at].part, hops + 1))
      : undefined;
  return {
    values: Object.fromEntries(PATHS.filter((at) => chase(at)).map((at) => [at, `${chase(at)}px`])),
    broken: PATHS.filter((at) => merged[at] && !chase(at)),
  };
}

/** What a browser would compute on a scope of `theme`, inside a scope that has every variable. */
export function cascade(system, theme, rules = rulesOf(system)) {
  const region = spaceOf(system).ofTheme(theme);
  const declared = new Map([
    ...rules.flatMap(({ declarations }) =>
      [...declarations.keys()].map((name) => [name, 'leaked']),
    ),
    ...rules
      .filter(({ regions }) => regions.some((each) => covers(each, region)))
      .flatMap(({ declarations }) => [...declarations]),
  ]);
  const compute = (name, hops = 0) => {
    const text = hops < 9 ? declared.get(name) : undefined;
    if (text?.startsWith('var(')) return compute(text.slice(4, -1), hops + 1);
    return text === 'initial' ? undefined : text;
  };
  return Object.fromEntries(PATHS.map((at) => [at, compute(`--${at.replace('.', '-')}`)]));
}

export function configOf(given) {
  const contextsOf = (names) => ({
    contexts: Object.fromEntries(names.map((name) => [name, toDtcg(given[name])])),
  });
  const axes = Object.fromEntries(
    Object.entries(AXES).map(([axis, names]) => [axis, contextsOf(names)]),
  );
  return { tokens: given.base.map(toDtcg), axes };
}
