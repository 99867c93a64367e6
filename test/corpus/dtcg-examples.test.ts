import { readFile } from 'node:fs/promises';
import { expect, test } from 'vitest';
import { describeTheme } from '../../src/tokens/themes/choices.ts';
import { sameCss } from '../support/same-css.ts';
import { allThemes, exampleResolver, loadExample } from '../support/systems.ts';
import { terrazzoThemes } from '../support/terrazzo.ts';

const isObject = (value) => typeof value === 'object' && value !== null;
const aliasIn = (value) =>
  typeof value === 'string' ? /^\{([^{}]+)\}$/.exec(value)?.[1] : undefined;
const mapValues = (value, map) =>
  Array.isArray(value)
    ? value.map(map)
    : Object.fromEntries(Object.entries(value).map(([key, part]) => [key, map(part, key)]));

// The deliberate differences are the five numbered here. Anything else must agree.

/** 1. `$root` stays in our paths, as in the format's references. Terrazzo's ids drop it. */
const pathOf = (token) => (token.jsonID.endsWith('/$root') ? `${token.id}.$root` : token.id);

/**
 * 2. We apply an `alpha` beside `$value`, also through aliases and composites. The format has no
 * such key and Terrazzo ignores it, which makes Primer's "transparent" opaque white.
 */
function withAlpha(value, source, tokens) {
  const target = tokens[aliasIn(source)];
  if (target) {
    const inherited = withAlpha(value, target.originalValue.$value, tokens);
    const { alpha } = target.originalValue;
    return alpha === undefined ? inherited : { ...inherited, alpha };
  }
  if (!isObject(value) || !isObject(source)) return value;
  const parts = Array.isArray(value) ? [source].flat() : source;
  return mapValues(value, (part, key) => withAlpha(part, parts[key], tokens));
}

function expectedValue(token, tokens) {
  const value = withAlpha(token.$value, `{${token.id}}`, tokens);
  if (typeof value !== 'string') return value;
  // 3. Terrazzo leaves an alias unresolved when its target is 0, as Primer's `zIndex.default` is.
  if (tokens[aliasIn(value)]?.$value === 0) return 0;
  // 4. We resolve references within text (`inset 0 0 0 {borderWidth.thin}`), or it is no valid CSS.
  return value.replace(/\{([^{}]+)\}/g, (_, id) => css(tokens[id].$type, tokens[id].$value));
}

/** 5. Our `raw` is the value as written. Terrazzo adds defaults, and wraps lone fonts and shadows. */
function withDefaults(value) {
  if (!isObject(value)) return value;
  if (Array.isArray(value))
    return value.length === 1 ? withDefaults(value[0]) : value.map(withDefaults);
  const defaults = { alpha: 1, inset: false, delay: { value: 0, unit: 'ms' } };
  const parts = Object.entries(value).map(([key, part]) => [
    key,
    key === 'delay' ? part : withDefaults(part),
  ]);
  return { ...defaults, ...Object.fromEntries(parts) };
}

// CSS for Terrazzo's values, written from the CSS grammars and sharing no code with the engine.
// Carbon has a zero with an empty unit, which needs one to be a length inside calc().
const length = (value) => (isObject(value) ? `${value.value}${value.unit || 'px'}` : `${value}`);
const color = ({ colorSpace, components: [a, b, c], alpha }) =>
  colorSpace === 'hsl'
    ? `hsl(${a} ${b}% ${c}% / ${alpha})`
    : `color(${colorSpace} ${a} ${b} ${c} / ${alpha})`;
const curve = (points) => `cubic-bezier(${points.join(', ')})`;
const shadow = ({ inset, offsetX, offsetY, blur, spread, color: tint }) =>
  `${inset ? 'inset ' : ''}${[offsetX, offsetY, blur, spread].map(length).join(' ')} ${color(tint)}`;
const WRITERS = {
  color,
  dimension: length,
  duration: length,
  cubicBezier: curve,
  fontFamily: (names) => names.join(', '),
  shadow: (layers) => layers.map(shadow).join(', '),
  border: (value) => `${length(value.width)} ${value.style} ${color(value.color)}`,
  transition: ({ duration, timingFunction, delay }) =>
    `${length(duration)} ${curve(timingFunction)}${delay.value ? ` ${length(delay)}` : ''}`,
  typography: ({ fontWeight, fontSize, lineHeight, fontFamily }) =>
    `${fontWeight} ${length(fontSize)}${lineHeight ? `/${length(lineHeight)}` : ''} ${fontFamily.join(', ')}`,
};
const css = (type, value) => (WRITERS[type] ?? String)(value);

/** Whether a font name is quoted is a matter of form. */
const unquoted = (text) => text.replace(/["']/g, '');

test.each([
  ['adobe-spectrum', 4],
  ['figma-sds', 2],
  ['github-primer', 12],
  ['ibm-carbon', 4],
  ['microsoft-fluent', 2],
  ['shopify-polaris', 1],
])('%s agrees with Terrazzo in its %i themes', { timeout: 180_000 }, async (name, count) => {
  const system = await loadExample(name);
  const oracle = await terrazzoThemes(exampleResolver(name));
  expect(system.diagnostics.filter(({ severity }) => severity === 'error')).toEqual([]);
  expect(allThemes(system.axes)).toHaveLength(count);
  expect(oracle).toHaveLength(count);

  for (const { theme, tokens } of oracle) {
    const ours = system.resolve(theme);
    expect(new Set(ours.keys())).toEqual(new Set(Object.values(tokens).map(pathOf)));

    for (const token of Object.values(tokens)) {
      const { path, type, raw, value, aliasChain } = ours.get(pathOf(token));
      const expected = expectedValue(token, tokens);
      const label = `${path} in ${describeTheme(theme)}`;
      expect.soft({ type, raw: withDefaults(raw), aliasChain }, label).toEqual({
        type: token.$type,
        raw: withDefaults(expected),
        aliasChain: (token.aliasChain ?? []).map((id) => pathOf(tokens[id])),
      });
      const text = css(type, expected);
      if (!sameCss(unquoted(value), unquoted(text))) expect.soft(value, label).toBe(text);
    }
  }
});

test("Apple's dangling aliases are reported, and its colours still resolve", async () => {
  const system = await loadExample('apple-hig');
  const read = async (file) =>
    JSON.parse(
      await readFile(
        new URL(`apple-hig/${file}.tokens.json`, exampleResolver('apple-hig')),
        'utf8',
      ),
    );

  // The set that defines `font.design` is missing from the resolution order.
  const { font } = await read('font/textStyle/medium');
  const styles = Object.keys(font.textStyle).filter((name) => !name.startsWith('$'));
  const errors = system.diagnostics.filter(({ severity }) => severity === 'error');
  expect(new Set(errors.map(({ path }) => path))).toEqual(
    new Set(styles.map((name) => `font.textStyle.${name}`)),
  );
  for (const error of errors) {
    expect(error.message).toContain('{font.design.default}');
    expect(error).toMatchObject({
      file: expect.stringContaining('textStyle/'),
      line: expect.any(Number),
    });
  }

  expect(allThemes(system.axes)).toHaveLength(28);
  for (const theme of allThemes(system.axes)) {
    const colors = Object.entries((await read(`color/${theme.theme}`)).color);
    const tokens = system.resolve(theme);
    expect(tokens.size).toBe(colors.length);
    for (const [name, { $value }] of colors) {
      expect(tokens.get(`color.${name}`).value).toSatisfy((value) => sameCss(value, color($value)));
    }
  }
});
