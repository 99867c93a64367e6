import { clampRgb, type Color, converter, formatHex, formatHex8, type Rgb } from 'culori';
import { shownColor } from './mix.ts';
import { paintedColor, replaceColors } from './parse.ts';

export const COLOR_FORMATS = ['hex', 'rgb', 'hsl', 'oklch', 'raw'] as const;
export type ColorFormat = (typeof COLOR_FORMATS)[number];

export interface DisplayedColor {
  text: string;
  /** The format cannot hold the colour. */
  outOfGamut: boolean;
}

const toRgb = converter('rgb');
const toHsl = converter('hsl');
const toOklch = converter('oklch');

/** Rounds, and never gives `-0`. */
export function round(value: number, digits: number): number {
  return Number(value.toFixed(digits)) + 0;
}

export function isColorFormat(value: unknown): value is ColorFormat {
  return COLOR_FORMATS.some((format) => format === value);
}

/** Within half a step of 8 bits, which rounding in other colour spaces often costs. */
export function fitsSrgb(color: Color): boolean {
  const { r, g, b } = toRgb(color);
  return [r, g, b].every((channel) => channel > -0.5 / 255 && channel < 255.5 / 255);
}

function call(name: string, channels: (string | number)[], alpha = 1): string {
  return `${name}(${channels.join(' ')}${alpha < 1 ? ` / ${round(alpha, 3)}` : ''})`;
}

/** A channel from 0 to 255. As in a browser, a half goes up, though the division by 255 may have left it a little short. */
const toByte = (channel: number) => round(channel * 255 + 1e-7, 0);

const rgbText = ({ r, g, b, alpha }: Rgb) => call('rgb', [r, g, b].map(toByte), alpha);

function hexText({ r, g, b, alpha = 1 }: Rgb): string {
  const color: Rgb = {
    mode: 'rgb',
    r: toByte(r) / 255,
    g: toByte(g) / 255,
    b: toByte(b) / 255,
    alpha,
  };
  return alpha < 1 ? formatHex8(color) : formatHex(color);
}

const WRITERS: Record<Exclude<ColorFormat, 'raw'>, (color: Color) => string> = {
  hex: (color) => hexText(toRgb(color)),
  rgb: (color) => rgbText(toRgb(color)),
  hsl(color) {
    const { h = 0, s, l, alpha } = toHsl(color);
    const saturation = round(s * 100, 1);
    return call(
      'hsl',
      [saturation ? round(h, 1) : 0, `${saturation}%`, `${round(l * 100, 1)}%`],
      alpha,
    );
  },
  oklch(color) {
    const { l, c, h = 0, alpha } = toOklch(color);
    return call('oklch', [round(l, 4), round(c, 4), round(c, 4) ? round(h, 2) : 0], alpha);
  },
};

/** A CSS colour in a display format. `raw`, and text that is no absolute colour, stay as given. One that the format cannot hold is an unclipped `rgb()`. */
export function displayColor(css: string, format: ColorFormat): DisplayedColor {
  const color = paintedColor(css);
  if (!color || format === 'raw') return { text: css, outOfGamut: false };
  const outOfGamut = format !== 'oklch' && !fitsSrgb(color);
  return { text: WRITERS[outOfGamut ? 'rgb' : format](color), outOfGamut };
}

/** As `displayColor`, but a mix is worked out, and a colour that the format cannot hold is clipped to sRGB, as an sRGB screen shows it. */
export function printColor(css: string, format: ColorFormat): DisplayedColor {
  const color = shownColor(css);
  if (!color || format === 'raw') return { text: css, outOfGamut: false };
  if (format === 'oklch' || fitsSrgb(color))
    return { text: WRITERS[format](color), outOfGamut: false };
  return {
    text: WRITERS[format === 'hex' ? 'hex' : 'rgb'](clampRgb(toRgb(color))),
    outOfGamut: true,
  };
}

/** As `printColor`, for each colour inside a longer value such as a shadow. Names stay names. */
export function printColorsIn(css: string, format: ColorFormat): DisplayedColor {
  let outOfGamut = false;
  const text = replaceColors(css, (color) => {
    if (/^[a-z]+$/i.test(color)) return color;
    const shown = printColor(color, format);
    outOfGamut ||= shown.outOfGamut;
    return shown.text;
  });
  return { text, outOfGamut };
}
