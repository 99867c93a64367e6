import { defineConfig } from './src/config.ts';

const demo = defineConfig({
  resolver: 'stories/tokens/demo.resolver.json',
  usage: { include: ['stories', '.storybook'] },
  axes: {
    mode: {
      system: { light: '(prefers-color-scheme: light)', dark: '(prefers-color-scheme: dark)' },
    },
    brand: {
      descriptions: {
        iris: 'Violet, with soft corners.',
        lagoon: 'Teal and round.',
        ember: 'Orange and square.',
      },
    },
  },
  presets: [
    { name: 'Daylight', axes: { mode: 'light', brand: 'iris' }, description: 'The default look.' },
    {
      name: 'Deep sea',
      axes: { mode: 'dark', brand: 'lagoon' },
      description: 'Dark, round and teal.',
    },
    {
      name: 'Console',
      axes: { mode: 'dark', brand: 'ember', density: 'compact' },
      description: 'For screens full of data.',
    },
    {
      name: 'Legible',
      axes: { mode: 'light', contrast: 'high' },
      description: 'The strongest text and edges.',
    },
  ],
  surface: { background: 'color.surface.$root', text: 'color.text.$root' },
  contrast: [
    { foreground: 'color.text.$root', background: 'color.surface.$root', min: 7 },
    { foreground: 'color.text.muted', background: 'color.surface.raised' },
    { foreground: 'color.accent.text', background: 'color.accent.subtle' },
    { foreground: 'color.success.text', background: 'color.success.subtle' },
    { foreground: 'color.warning.text', background: 'color.warning.subtle' },
    { foreground: 'color.danger.text', background: 'color.danger.subtle' },
    { foreground: 'button.primary.text', background: 'button.primary.background' },
    { foreground: 'button.danger.text', background: 'button.danger.background' },
    { foreground: 'color.border.control', background: 'color.surface.raised', min: 3 },
  ],
});

// `TOKENS=<resolver or folder> npm start` explores another system.
export default process.env.TOKENS ? defineConfig({ tokens: process.env.TOKENS }) : demo;
