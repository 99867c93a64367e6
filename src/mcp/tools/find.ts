import * as v from 'valibot';
import { groupBy } from '../../data/collections.ts';
import { kebab } from '../../text/names.ts';
import { didYouMean } from '../../text/suggest.ts';
import type { Token } from '../../tokens/model.ts';
import {
  successorOf,
  tokensForPurpose,
  tokensIn,
  tokensNear,
  withoutMappings,
} from '../../tokens/query.ts';
import { asWeight, takesMeasure, takesNumber } from '../../tokens/values.ts';
import { pageOf, WrongCall } from '../answers.ts';
import { AXES, defineTool, elsewhere, PAGING, summaryOf, text, themeOf } from '../tool.ts';

const MOST_GROUPS = 60;

/** Groups by the first name, or by more of them where all tokens share it. */
function groupsOf(tokens: readonly Token[], depth = 1): [string, Token[]][] {
  const groups = [
    ...groupBy(tokens, ({ path }) => {
      const mark = path.includes('.') ? '.' : '-';
      return path.split(mark).slice(0, depth).join(mark);
    }),
  ];
  return groups.length === 1 && depth < 3 ? groupsOf(tokens, depth + 1) : groups;
}

export const listThemes = defineTool({
  name: 'list_themes',
  description:
    'Lists the theme axes with their contexts, the named presets, and the top groups of design tokens with their counts.',
  input: {},
  run(_, { system }) {
    const tokens = withoutMappings(system, tokensIn(system, {}));
    const groups = groupsOf(tokens).sort(([, a], [, b]) => b.length - a.length);
    return {
      axes: system.axes.map(({ name, contexts, default: usual, description }) => ({
        name,
        contexts,
        default: usual,
        description,
      })),
      presets: system.data.presets,
      tokens: tokens.length,
      note: elsewhere(system, {}),
      groups: Object.fromEntries(
        groups.slice(0, MOST_GROUPS).map(([name, { length }]) => [name, length]),
      ),
      moreGroups: groups.length > MOST_GROUPS ? groups.length - MOST_GROUPS : undefined,
    };
  },
});

export const searchTokens = defineTool({
  name: 'search_tokens',
  description:
    'Finds design tokens by name, purpose or value, the best first. Call it before you write a colour, a size or a CSS variable, and write the "use" of a result.',
  input: {
    query: text(
      'Plain words, a name or a value: "muted text", "danger button background", "#0969da link".',
    ),
    type: v.optional(
      text('Only tokens of this type, such as color, dimension, shadow or typography.', 100),
    ),
    axes: AXES,
    ...PAGING,
  },
  run({ query, type, axes, ...paging }, { system }) {
    const theme = themeOf(system, axes);
    const types = new Set(tokensIn(system, theme).map((token) => token.type));
    if (type !== undefined && !types.has(type))
      throw new WrongCall(
        `No token has the type "${type}".${didYouMean(type, types)} The types are: ${[...types].join(', ')}.`,
      );
    const { tokens, unmatched } = tokensForPurpose(system, theme, query);
    const found = tokens.filter((token) => token.type === (type ?? token.type));
    return {
      ...pageOf(found, paging, summaryOf),
      wordsThatNoTokenHas: unmatched.length ? unmatched : undefined,
      note: elsewhere(system, theme),
      hint: found.length
        ? undefined
        : 'Nothing matches. list_themes names the groups that there are.',
    };
  },
});

/** A style object leaves `px` out, and a weight has names. */
function asCss(value: string, property: string): string {
  if (property === 'font-weight') return String(asWeight(value) ?? value);
  return /^[\d.]+$/.test(value) && takesMeasure(property) && !takesNumber(property)
    ? `${value}px`
    : value;
}

export const findTokensForValue = defineTool({
  name: 'find_tokens_for_value',
  description:
    'Finds the design tokens that have a colour, size, time or number, and then those that are near it, ranked for a CSS property.',
  input: {
    value: text('One CSS value, such as #0969da, 16px or 200ms.'),
    property: v.optional(text('The CSS property that it is for, such as color or padding.', 100)),
    axes: AXES,
    ...PAGING,
  },
  run({ value, property = '', axes, ...paging }, { system }) {
    const theme = themeOf(system, axes);
    const name = kebab(property);
    const css = asCss(value.trim(), name);
    const found = tokensNear(system, theme, css, name);
    if (!found)
      throw new WrongCall(
        `"${value}" is no single colour, size, time or number. Give one value, or use search_tokens.`,
      );
    const deprecated = found
      .filter(({ token, isExact }) => token.deprecated && isExact)
      .slice(0, 3);
    const current = found.filter(({ token }) => !token.deprecated);
    const others = current.length ? 0 : tokensNear(system, theme, css)?.length;
    const hint = others
      ? `None is meant for ${name}. Without "property", ${others} have this value or a near one.`
      : 'No token has this value or a near one. search_tokens finds one by its purpose.';
    return {
      ...pageOf(current, paging, ({ token, isExact }) => ({
        match: isExact ? 'exact' : 'near',
        ...summaryOf(token),
      })),
      hint: current.length ? undefined : hint,
      note: elsewhere(system, theme),
      avoid: deprecated.length
        ? deprecated.map(({ token: { path } }) => ({
            deprecated: path,
            successor: successorOf(system, path),
          }))
        : undefined,
    };
  },
});
