import type { Json } from '../../../src/data/json.ts';
import type { Definition, TokenData } from '../../../src/tokens/model.ts';

const color = (path: string, value: Json): Definition => ({ path, type: 'color', value });

function withModes(base: Definition[], dark: Definition[], dim: Definition[] = []): TokenData {
  return {
    axes: [{ name: 'mode', contexts: ['light', 'dark', 'dark-dim'], default: 'light' }],
    layers: [
      { name: 'sets.base', when: {}, documents: [0] },
      { name: 'modifiers.mode', when: { mode: 'dark' }, documents: [1] },
      { name: 'modifiers.mode', when: { mode: 'dark-dim' }, documents: [2] },
    ],
    documents: [base, dark, dim].map((tokens, index) => ({
      file: `${index}.json`,
      tokens,
      groups: [],
    })),
    presets: [],
    diagnostics: [],
    assigned: [],
    settings: {},
  };
}

export const small = withModes(
  [
    color('white', '#ffffff'),
    color('bg', '{white}'),
    { ...color('card', '{bg}'), description: 'Raised panels' },
    { ...color('veil', '{white}'), alpha: 0.2 },
    color('vivid', { colorSpace: 'display-p3', components: [0, 1, 0] }),
    { ...color('old', '#ff0000'), deprecated: 'Use card.' },
    { path: 'gap.10', type: 'dimension', value: { value: 40, unit: 'px' } },
    { path: 'gap.2', type: 'dimension', value: { value: 8, unit: 'px' } },
    { path: 'lift', type: 'shadow', value: '0px 1px 2px 0px #ff0000' },
  ],
  [color('bg', '#000000'), color('glow', '#00ffff')],
  [color('bg', '#333333')],
);

/** `ramp<i / 100>.<i>` is the colour whose hex is `i`; in dark, every tenth is white. */
export function large(count: number): TokenData {
  const tokens = Array.from({ length: count }, (_, index) =>
    color(`ramp${Math.floor(index / 100)}.${index}`, `#${index.toString(16).padStart(6, '0')}`),
  );
  const dark = tokens.filter((_, index) => index % 10 === 0).map(({ path }) => color(path, '#fff'));
  return withModes(tokens, dark);
}
