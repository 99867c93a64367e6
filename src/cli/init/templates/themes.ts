import { accentOf, colorOptions, modeOf, neutralRamps, ramp, tint } from './colors.ts';
import { scales } from './scales.ts';
import { resolver, SYSTEM_DARK, type Template } from './template.ts';

const MODES = ['light', 'dark', 'high-contrast'] as const;

/** Further modes, each with a tinted neutral ramp of its own, and the accent that suits it. */
const PALETTES = [
  {
    name: 'paper',
    scheme: 'light',
    hue: 85,
    chroma: 0.04,
    accent: 'clay',
    about: 'Warm and light, for long reading.',
  },
  {
    name: 'frost',
    scheme: 'light',
    hue: 225,
    chroma: 0.035,
    accent: 'cobalt',
    about: 'Cool and light.',
  },
  {
    name: 'midnight',
    scheme: 'dark',
    hue: 275,
    chroma: 0.036,
    accent: 'orchid',
    about: 'Dark, in ink blue.',
  },
  {
    name: 'forest',
    scheme: 'dark',
    hue: 160,
    chroma: 0.035,
    accent: 'jade',
    about: 'Dark, in pine green.',
  },
] as const;

type Palette = (typeof PALETTES)[number];

const byPalette = <Value>(valueOf: (palette: Palette) => Value) =>
  Object.fromEntries(PALETTES.map((palette) => [palette.name, valueOf(palette)]));

/** Three modes and four named palettes, by four accents, with the pairs that hold them all to WCAG AA. */
export const themes: Template = (folder) => {
  const accents = {
    cobalt: ramp(258, 0.15),
    jade: ramp(172, 0.1),
    orchid: ramp(325, 0.19),
    clay: ramp(45, 0.13),
  };
  const modes = {
    ...Object.fromEntries(MODES.map((mode) => [mode, modeOf(mode)])),
    ...byPalette(({ name, scheme }) => modeOf(`soft-${scheme}`, name)),
  };
  const tints = byPalette(({ hue, chroma }) => tint(hue, chroma));
  const names = Object.keys(accents);
  return {
    files: {
      'resolver.json': resolver(['palette', 'scales'], { mode: Object.keys(modes), accent: names }),
      'palette.tokens.json': { palette: { ...neutralRamps(), ...tints, ...accents } },
      'scales.tokens.json': scales(),
      ...Object.fromEntries(
        Object.entries(modes).map(([mode, roles]) => [`mode/${mode}.tokens.json`, roles]),
      ),
      ...Object.fromEntries(names.map((name) => [`accent/${name}.tokens.json`, accentOf(name)])),
    },
    config: {
      resolver: `${folder}/resolver.json`,
      axes: {
        mode: {
          system: SYSTEM_DARK,
          colorScheme: byPalette(({ scheme }) => scheme),
          descriptions: byPalette(({ about }) => about),
        },
      },
      presets: PALETTES.map(({ name, accent }) => ({
        name: name.replace(/^./, (first) => first.toUpperCase()),
        axes: { mode: name, accent },
      })),
      colorFormat: 'oklch',
      ...colorOptions(),
    },
  };
};
