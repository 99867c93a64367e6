/** Design tools' name for a part of a composite → ours. */
export const PART_NAMES: ReadonlyMap<string, string> = new Map([
  ['x', 'offsetX'],
  ['y', 'offsetY'],
  ['textCase', 'textTransform'],
  ['fontFamilies', 'fontFamily'],
  ['fontWeights', 'fontWeight'],
  ['fontSizes', 'fontSize'],
  ['lineHeights', 'lineHeight'],
]);
