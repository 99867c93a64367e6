import { groupBy } from '../../data/collections.ts';
import { toolSnippets } from '../../emit/index.ts';
import { toolsIn } from '../../project/index.ts';
import { placeOf } from '../../tokens/checks.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import {
  contextsToSee,
  definitionIn,
  successorOf,
  tokenAcrossThemes,
  usageOf,
} from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { partsOf } from '../../tokens/values.ts';
import { WrongCall } from '../answers.ts';
import { AXES, defineTool, findPath, summaryOf, text, themeOf, unknownToken } from '../tool.ts';

const MOST = { values: 24, places: 10 };

/** Each value that a token has, with the themes that have it. Nothing if there is only one. */
function valuesOf(system: TokenSystem, path: string) {
  const cases = [...groupBy(tokenAcrossThemes(system, path), ({ token }) => token.value)];
  if (cases.length < 2) return {};
  const values = cases.slice(0, MOST.values).map(([value, own]) => ({
    value,
    where: spaceOf(system)
      .describe(own.map(({ when }) => when))
      .trim(),
  }));
  return {
    values,
    moreValues: cases.length > MOST.values ? cases.length - MOST.values : undefined,
  };
}

export const getToken = defineTool({
  name: 'get_token',
  description:
    'Tells all about one design token: its value in each theme, its aliases, how to write it, and where it is defined and used.',
  input: {
    path: text('Its path or its variable: color.text, --color-text or $color-text.'),
    axes: AXES,
  },
  async run({ path: name, axes }, { system, project, cwd }) {
    const path = findPath(system, name);
    if (path === undefined) throw unknownToken(system, name);
    const asked = themeOf(system, axes);
    const needed = contextsToSee(system, path, asked);
    const theme = { ...asked, ...needed };
    const token = system.tokenIn(path, theme);
    if (!token) throw new WrongCall(system.explainMissing(path));
    const usage = usageOf(system, (await project.code.current()).report());
    const places = usage.placesOf(path);
    const snippets = token.symbol ? [] : toolSnippets(system, token, toolsIn(cwd));
    const parts = partsOf(token);
    return {
      ...summaryOf(token),
      onlyIn: needed,
      successor: successorOf(system, path),
      aliasChain: token.aliasChain,
      parts: parts.length
        ? parts.map(({ name: part, value, variable }) => ({ part, value, variable }))
        : undefined,
      ...valuesOf(system, path),
      alsoWritten: {
        ...Object.fromEntries(snippets.map((one) => [one.label, one.text])),
        hook: `useToken(${JSON.stringify(path)})`,
      },
      definedAt: placeOf({ file: token.file, ...definitionIn(system, path, theme)?.locate() }),
      usedAt: places
        .slice(0, MOST.places)
        .map((place) =>
          [placeOf(place), place.via && `via ${place.via}`, place.possible && 'possibly']
            .filter(Boolean)
            .join(' '),
        ),
      uses: usage.countOf(path),
    };
  },
});
