import { SYSTEM_DARK, type Template } from './template.ts';

type Pair = readonly [light: string, dark: string];

const INK: Pair = ['0.23 0.012 265', '0.95 0.005 265'];
const PANEL: Pair = ['0.995 0.002 265', '0.23 0.012 265'];
const QUIET: Pair = ['0.95 0.006 265', '0.29 0.014 265'];
const LINE: Pair = ['0.89 0.008 265', '0.34 0.014 265'];
const BRAND: Pair = ['0.5 0.14 258', '0.74 0.12 258'];
const ON_BRAND: Pair = ['0.98 0.008 258', '0.19 0.045 258'];
const TINT: Pair = ['0.94 0.026 258', '0.32 0.06 258'];

/** The variables that shadcn/ui's components read, as OKLCH channels. */
const COLORS: Record<string, Pair> = {
  background: ['0.985 0.003 265', '0.18 0.01 265'],
  foreground: INK,
  card: PANEL,
  'card-foreground': INK,
  popover: PANEL,
  'popover-foreground': INK,
  primary: BRAND,
  'primary-foreground': ON_BRAND,
  secondary: QUIET,
  'secondary-foreground': INK,
  muted: QUIET,
  'muted-foreground': ['0.49 0.018 265', '0.73 0.016 265'],
  accent: TINT,
  'accent-foreground': INK,
  destructive: ['0.51 0.18 25', '0.7 0.16 25'],
  'destructive-foreground': ['0.98 0.008 25', '0.19 0.045 25'],
  border: LINE,
  input: ['0.64 0.016 265', '0.54 0.016 265'],
  ring: BRAND,
  'chart-1': BRAND,
  'chart-2': ['0.6 0.1 172', '0.76 0.12 172'],
  'chart-3': ['0.66 0.13 70', '0.8 0.13 70'],
  'chart-4': ['0.56 0.18 325', '0.73 0.15 325'],
  'chart-5': ['0.61 0.16 35', '0.72 0.14 35'],
  sidebar: ['0.965 0.005 265', '0.21 0.012 265'],
  'sidebar-foreground': INK,
  'sidebar-primary': BRAND,
  'sidebar-primary-foreground': ON_BRAND,
  'sidebar-accent': TINT,
  'sidebar-accent-foreground': INK,
  'sidebar-border': LINE,
  'sidebar-ring': BRAND,
};

const declarations = (side: 0 | 1) =>
  Object.entries(COLORS)
    .map(([name, pair]) => `  --${name}: oklch(${pair[side]});\n`)
    .join('');

/** A stylesheet with `:root` and `.dark`. Each `x-foreground` is checked on its `x`. */
export const shadcn: Template = (folder) => ({
  files: {
    'theme.css': `:root {\n  --radius: 0.5rem;\n${declarations(0)}}\n\n.dark {\n${declarations(1)}}\n`,
  },
  config: {
    tokens: `${folder}/theme.css`,
    axes: { mode: { system: SYSTEM_DARK } },
    colorFormat: 'oklch',
    surface: { background: 'background', text: 'foreground' },
    contrast: Object.keys(COLORS)
      .filter((name) => name.endsWith('foreground'))
      .map((foreground) => ({
        foreground,
        background: foreground.replace(/-?foreground$/, '') || 'background',
      })),
  },
});
