import type { TokenscopeConfig } from '../../sources/index.ts';
import { spaced } from '../../text/names.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { surfacePaths, tokensIn, variesBy } from '../../tokens/query.ts';

const pageColor = (words: string) =>
  new RegExp(`^(colou?r )?(${words})( colou?r)?( default| page| base| root)?$`);
const [BACKGROUND, TEXT] = [pageColor('bg|background'), pageColor('fg|foreground|text')];

/** The options that make a system's colours show well. */
export function looksOf(system: TokenSystem): Pick<TokenscopeConfig, 'colorFormat' | 'surface'> {
  const colors = tokensIn(system, {}).filter(({ type }) => type === 'color');
  // Such colours often lie outside sRGB, where hex cannot show them.
  const isOklch =
    colors.filter(({ value }) => value.startsWith('oklch(')).length * 2 > colors.length;
  // Where no stylesheet paints the page, a dark theme's text would stand on a white canvas.
  const [background, text] = [BACKGROUND, TEXT].map(
    (name) =>
      colors.find(
        ({ path }) =>
          name.test(spaced(path).replace(/[^a-z]+/g, ' ')) && variesBy(system, path).length > 0,
      )?.path,
  );
  const isUnpainted = surfacePaths(system, {}).background === undefined;
  return {
    ...(isOklch && { colorFormat: 'oklch' }),
    ...(isUnpainted && background && text && { surface: { background, text } }),
  };
}
