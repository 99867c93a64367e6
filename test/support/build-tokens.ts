const color = ($value) => ({ $type: 'color', $value });
const size = ($value) => ({ $type: 'dimension', $value });

/** Names and values that are trouble in Sass, JavaScript or Tailwind, and a token of the dark theme only. */
export const AWKWARD = {
  'tokenscope.config.json': {
    tokens: ['base.json', 'channels.css'],
    axes: { mode: { contexts: { light: [], dark: 'dark.json' }, default: 'light' } },
  },
  'base.json': {
    link: color('{color.text.$root}'),
    color: { text: { $root: color('#111111'), muted: color('#555555') } },
    default: { class: { ...size('1px'), $description: 'Ends */ a\ncomment', $deprecated: 'Old' } },
    theme: { tokens: size('2px') },
    '2xl': size('3px'),
    ['__proto__']: { ['__proto__']: size('4px'), constructor: size('5px') },
    space: { '2_5': size('10px'), '2-5': size('11px'), '-2': size('-8px'), '50%': size('50%') },
    色: { 赤: color('#ff0000') },
    breakpoint: { wide: size('900px') },
    radius: { card: size('0.5rem') },
    layer: { top: { $type: 'number', $value: 2147483647 } },
    body: {
      $type: 'typography',
      $value: { fontFamily: ['A "b" \\ $c', 'serif'], fontSize: '16px', lineHeight: 1.5 },
    },
  },
  'dark.json': { color: { text: { $root: color('#eeeeee') }, glow: color('#00ffff') } },
  'channels.css':
    ':root { --primary: 222 47% 11%; --ring: currentColor; --quote: "#{1+1}"; --a\\.b: 6px; }',
};

/** Three axes that all have a say in `ink`, two of them with system queries. */
export const FOLLOWING = {
  tokens: { ink: color('{tone}'), tone: color('#000001'), gap: size('1px') },
  axes: {
    mode: {
      contexts: { light: { day: size('7px') }, dark: { tone: color('#000002') } },
      system: { dark: '(prefers-color-scheme: dark)' },
    },
    screen: {
      contexts: {
        narrow: {},
        medium: { gap: size('2px') },
        wide: { gap: size('3px'), tone: color('#000003') },
      },
      system: { wide: '(min-width: 1000px)', medium: 'screen and (min-width: 600px)' },
    },
    brand: { contexts: { plain: {}, loud: { ink: color('#000004') } } },
  },
};
