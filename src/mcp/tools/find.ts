import * as v from 'valibot';
import { groupBy } from '../../data/collections.ts';
import { kebab } from '../../text/names.ts';
import { didYouMean } from '../../text/suggest.ts';
import {
  successorOf,
  tokensForPurpose,
  tokensIn,
  tokensNear,
  withoutMappings,
} from '../../tokens/query.ts';
import { pageOf, WrongCall } from '../answers.ts';
import { AXES, defineTool, PAGING, summaryOf, text, themeOf } from '../tool.ts';

const MOST_GROUPS = 60;

export const listThemes = defineTool({
  name: 'list_themes',
  description:
    'Lists the theme axes with their contexts, the named presets, and the top groups of design tokens with their counts.',
  input: {},
  run(_, { system }) {
    const tokens = withoutMappings(system, tokensIn(system, {}));
    const groups = [
      ...groupBy(tokens, ({ path }) => path.split(path.includes('.') ? '.' : '-')[0]),
    ].sort(([, a], [, b]) => b.length - a.length);
    return {
      axes: system.axes.map(({ name, contexts, default: usual, description }) => ({
        name,
        contexts,
        default: usual,
        description,
      })),
      presets: system.data.presets,
      tokens: tokens.length,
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
    const found = tokensForPurpose(system, theme, query).filter(
      (token) => token.type === (type ?? token.type),
    );
    return {
      ...pageOf(found, paging, summaryOf),
      hint: found.length
        ? undefined
        : 'Nothing matches. list_themes names the groups that there are.',
    };
  },
});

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
    const found = tokensNear(system, themeOf(system, axes), value.trim(), kebab(property));
    if (!found)
      throw new WrongCall(
        `"${value}" is no single colour, size, time or number. Give one value, or use search_tokens.`,
      );
    const deprecated = found
      .filter(({ token, isExact }) => token.deprecated && isExact)
      .slice(0, 3);
    const current = found.filter(({ token }) => !token.deprecated);
    return {
      ...pageOf(current, paging, ({ token, isExact }) => ({
        match: isExact ? 'exact' : 'near',
        ...summaryOf(token),
      })),
      avoid: deprecated.length
        ? deprecated.map(({ token: { path } }) => ({
            deprecated: path,
            successor: successorOf(system, path),
          }))
        : undefined,
    };
  },
});
