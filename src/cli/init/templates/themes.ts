import { accentOf, colorOptions, modeOf, neutralRamps, ramp } from './colors.ts';
import { scales } from './scales.ts';
import { resolver, type Template } from './template.ts';

const MODES = ['light', 'dark', 'high-contrast'] as const;

/** Three modes by three accents, with the pairs that hold all nine to WCAG AA. */
export const themes: Template = (folder) => {
  const accents = { cobalt: ramp(258, 0.15), jade: ramp(172, 0.1), orchid: ramp(325, 0.19) };
  const names = Object.keys(accents);
  return {
    files: {
      'resolver.json': resolver(['palette', 'scales'], { mode: [...MODES], accent: names }),
      'palette.tokens.json': { palette: { ...neutralRamps(), ...accents } },
      'scales.tokens.json': scales(),
      ...Object.fromEntries(MODES.map((mode) => [`mode/${mode}.tokens.json`, modeOf(mode)])),
      ...Object.fromEntries(names.map((name) => [`accent/${name}.tokens.json`, accentOf(name)])),
    },
    config: { resolver: `${folder}/resolver.json`, colorFormat: 'oklch', ...colorOptions() },
  };
};
