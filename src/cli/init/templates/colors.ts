import type { TokenscopeConfig } from '../../../sources/index.ts';
import { group } from './template.ts';

/** Lightness, and the share of a ramp's chroma that keeps the step inside sRGB. */
const STEPS = {
  50: [0.98, 0.06],
  100: [0.94, 0.18],
  200: [0.88, 0.36],
  300: [0.79, 0.66],
  400: [0.7, 0.9],
  500: [0.6, 1],
  600: [0.5, 0.94],
  700: [0.42, 0.8],
  800: [0.33, 0.62],
  900: [0.25, 0.46],
  950: [0.18, 0.32],
} as const;

/** A step is equally light in every ramp, so one accent can replace another and keep its contrast. */
export function ramp(hue: number, chroma: number, shareOf = (share: number) => share): object {
  const steps = Object.entries(STEPS).map(([step, [lightness, share]]) => [
    step,
    {
      colorSpace: 'oklch',
      components: [lightness, Number((chroma * shareOf(share)).toFixed(3)), hue],
    },
  ]);
  return group('color', Object.fromEntries(steps));
}

/** A neutral ramp whose hue shows as much in its backgrounds as in its middle. */
export const tint = (hue: number, chroma: number) =>
  ramp(hue, chroma, (share) => Math.min(1, share * 4, share + 0.55));

export const neutralRamps = () => ({
  gray: ramp(265, 0.02),
  red: ramp(25, 0.15),
  green: ramp(150, 0.13),
});

/** An accent's own steps, pointing at one ramp of the palette. */
export function accentOf(name: string): object {
  const steps = Object.keys(STEPS).map((step) => [step, `{palette.${name}.${step}}`]);
  return { accent: group('color', Object.fromEntries(steps)) };
}

/** How the roles are spread over a ramp. The soft ones keep away from its ends. */
const LOOKS = ['light', 'dark', 'high-contrast', 'soft-light', 'soft-dark'] as const;

/** Each role's ramp, its step in each of the looks, and what it is for. */
const ROLES = {
  background: ['palette.gray', [50, 950, 50, 100, 900], 'The page.'],
  surface: ['palette.gray', [100, 900, 50, 50, 800], 'Cards and panels.'],
  text: ['palette.gray', [900, 100, 950, 900, 50], 'Body text and headings.'],
  'text-muted': ['palette.gray', [600, 400, 900, 700, 300], 'Hints and captions.'],
  border: ['palette.gray', [500, 500, 950, 500, 400], 'The outline of a control.'],
  divider: ['palette.gray', [200, 800, 700, 200, 700], 'Lines between sections.'],
  accent: ['accent', [600, 400, 800, 700, 300], 'Links, focus rings and the main action.'],
  'accent-hover': ['accent', [700, 300, 950, 800, 200], 'The accent under the pointer.'],
  'on-accent': ['accent', [50, 950, 50, 50, 950], 'Text on an accent fill.'],
  danger: ['palette.red', [600, 400, 800, 700, 300], 'Errors and destructive actions.'],
  success: ['palette.green', [600, 400, 800, 700, 300], 'Confirmations.'],
} as const;

/** The colour roles in one look, with `neutral` as the ramp for its greys. */
export function modeOf(look: (typeof LOOKS)[number], neutral = 'gray'): object {
  const roles = Object.entries(ROLES).map(([role, [from, steps, $description]]) => [
    role,
    { $value: `{${from.replace('gray', neutral)}.${steps[LOOKS.indexOf(look)]}}`, $description },
  ]);
  return { color: { $type: 'color', ...Object.fromEntries(roles) } };
}

/** The canvas, and the pairs that WCAG AA asks about: 4.5 for text, 3 for a control's outline. */
export function colorOptions(): TokenscopeConfig {
  const onPage = ['color.background', 'color.surface'].flatMap((background) => [
    ...['text', 'text-muted', 'accent', 'danger', 'success'].map((role) => ({
      foreground: `color.${role}`,
      background,
    })),
    { foreground: 'color.border', background, min: 3 },
  ]);
  const onAccent = ['color.accent', 'color.accent-hover'].map((background) => ({
    foreground: 'color.on-accent',
    background,
  }));
  return {
    surface: { background: 'color.background', text: 'color.text' },
    contrast: [...onPage, ...onAccent],
  };
}
