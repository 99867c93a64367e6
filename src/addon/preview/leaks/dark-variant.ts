// Tailwind's `dark:` variant, which each project defines for itself.
import { cssIdent, cssString } from '../../../text/css-text.ts';
import type { TokenSystem } from '../../../tokens/model.ts';
import { attributesOfAxis, classesOf, domValue, schemeOfContext } from '../../../tokens/themes.ts';
import type { ThemeMarks } from './guard-selector.ts';

export const DARK_UTILITY = '[class*="dark:"]';

/** Whether this is the selector of a `dark:` utility that no element below `<body>` can switch. */
export function followsPageAlone(selector: string, marks: ThemeMarks): boolean {
  if (!selector.includes('.dark\\:')) return false;
  return marks.in(selector).length === 0 || /(?<![\w\\.-])(html|body|:root)[.[]/.test(selector);
}

/** The line that makes the variant follow the nearest dark theme. Nothing, if no theme is dark. */
export function darkVariantLine({ axes, data }: TokenSystem): string | undefined {
  const selectors = axes.flatMap((axis) => {
    const [attribute = ''] = attributesOfAxis(axis, data.settings.cssVarPrefix);
    return axis.contexts
      .filter((context) => schemeOfContext(axis, context) === 'dark')
      .map((context) =>
        attribute === 'class'
          ? classesOf(axis, context)
              .map((name) => `.${cssIdent(name)}`)
              .join('')
          : `[${cssIdent(attribute)}=${cssString(domValue(axis, context))}]`,
      )
      .filter(Boolean);
  });
  if (selectors.length === 0) return undefined;
  return `@custom-variant dark (&:where(${selectors.map((one) => `${one}, ${one} *`).join(', ')}));`;
}
