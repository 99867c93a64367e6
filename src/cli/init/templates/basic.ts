import { colorOptions, modeOf, neutralRamps, ramp } from './colors.ts';
import { scales } from './scales.ts';
import { resolver, SYSTEM_DARK, type Template } from './template.ts';

/** One accent, in light and dark. */
export const basic: Template = (folder) => ({
  files: {
    'resolver.json': resolver(['palette', 'scales'], { mode: ['light', 'dark'] }),
    'palette.tokens.json': { palette: neutralRamps(), accent: ramp(258, 0.15) },
    'scales.tokens.json': scales(),
    'mode/light.tokens.json': modeOf('light'),
    'mode/dark.tokens.json': modeOf('dark'),
  },
  config: {
    resolver: `${folder}/resolver.json`,
    axes: { mode: { system: SYSTEM_DARK } },
    surface: colorOptions().surface,
  },
});
