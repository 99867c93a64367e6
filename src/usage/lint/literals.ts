// The rule `literal-value`.
import valueParser, { type Node } from 'postcss-value-parser';
import { cssColor } from '../../color/parse.ts';
import { type Candidate, tokensForValue } from '../../tokens/query.ts';
import {
  bareChannels,
  codeUse,
  takesColor,
  takesMeasure,
  takesNumber,
} from '../../tokens/values.ts';
import type { IndexedFile } from '../files/indexed-file.ts';
import type { Matcher } from '../match/matcher.ts';
import type { StyleValue } from '../scan/code.ts';
import { symbolKey } from '../scan/symbols.ts';
import type { Defined } from './defined.ts';
import { anyOf, type Finding } from './finding.ts';

/** Functions that the browser works out, and so can take a `var()`. */
const AT_RUN_TIME = /^(calc|clamp|color-mix|light-dark|drop-shadow|[\w-]*gradient)$/i;

interface Literal {
  text: string;
  start: number;
  end: number;
  canBeVariable: boolean;
}

function literalsIn({ property, text, start, isNumber }: StyleValue): Literal[] {
  if (isNumber && !takesNumber(property)) {
    const isSize = Number(text) > 0 && takesMeasure(property);
    return isSize
      ? [{ text: `${text}px`, start, end: start + text.length, canBeVariable: false }]
      : [];
  }
  const isVariable = /^(--|[$@])/.test(property);
  const { nodes } = valueParser(text.replace(/\s*!\w+/g, (flag) => ' '.repeat(flag.length)));
  const isAlone = nodes.filter(({ type }) => type !== 'space').length === 1;

  function isLiteral(own: string, isInside: boolean): boolean {
    const [, number, unit] = /^(\d*\.?\d+)([a-z]*)$/i.exec(own) ?? [];
    if (number === undefined) {
      const mayBeColor = isVariable
        ? /[#(]/.test(own) || (isAlone && !isInside)
        : takesColor(property);
      const color = mayBeColor ? cssColor(own) : undefined;
      return color !== undefined && color.alpha !== 0;
    }
    if (Number(number) === 0 || !takesMeasure(property)) return false;
    return unit ? true : !isInside && Number(number) !== 1 && takesNumber(property);
  }

  function collect(node: Node, canBeVariable: boolean, isInside: boolean): Literal[] {
    if (node.type !== 'word' && node.type !== 'function') return [];
    const own = text.slice(node.sourceIndex, node.sourceEndIndex);
    if (isLiteral(own, isInside))
      return [
        {
          text: own,
          start: start + node.sourceIndex,
          end: start + node.sourceEndIndex,
          canBeVariable,
        },
      ];
    // A fallback is meant to repeat its token, and a colour's channels are no sizes.
    if (node.type === 'word' || /^(var|url|env|theme|map[.-]get)$/i.test(node.value)) return [];
    return node.nodes.flatMap((inner) =>
      collect(inner, canBeVariable && AT_RUN_TIME.test(node.value), true),
    );
  }

  // Sass and Less cannot compute with a `var()`.
  const isComputed =
    /^[$@]/.test(property) ||
    nodes.some(({ type, value }) => type !== 'function' && /^[*/+%-]$|[$@*]/.test(value));
  return nodes.flatMap((node) => collect(node, !isComputed && !isNumber, false));
}

function caveatOf({ isInDefault, isConstant, isExact, token }: Candidate): string {
  if (!isInDefault) return ' in another theme';
  if (!isConstant) return ' in the default theme';
  return isExact ? '' : `, as ${token.value}`;
}

/** Less can read a declaration's value elsewhere, as `$color` or `.mixin()[color]`. */
const isReadByLess = (property: string, { file }: IndexedFile, source: string) =>
  file.endsWith('.less') &&
  [`$${property}`, `[${property}]`, '[]'].some((read) => source.includes(read));

/** A Sass module sees another file's variable only by a `@use`, so that file is named. */
function useIn({ file }: IndexedFile, source: string, token: Candidate['token']): string {
  const isModule = /^@use\s+["'](?!sass:)/m.test(source);
  const isForeign = isModule && token.symbol?.includes('$') && token.file !== file;
  return isForeign ? `${codeUse(token)} (from ${token.file})` : codeUse(token);
}

/** `source` is the file's text. */
export function checkLiterals(
  file: IndexedFile,
  source: string,
  matcher: Matcher,
  defined: Defined,
): Finding[] {
  const { variables, symbols } = matcher.vocabulary;
  // To give a token its value is not to go round it.
  const setsToken = (name: string) =>
    /^(--|[$@])/.test(name) &&
    (variables.find(matcher.filled(name).replace(/^[$@]/, '--')) ??
      symbols.findByKeys([symbolKey(name)]));
  const fileName = file.file.toLowerCase().replace(/[^a-z\d/]/g, '');
  return (file.code.values ?? []).flatMap((value) => {
    const property = value.property.startsWith('--')
      ? value.property
      : value.property.toLowerCase();
    if (setsToken(property)) return [];
    return literalsIn({ ...value, property }).flatMap(
      ({ text, start, end, canBeVariable }): Finding[] => {
        const candidates = tokensForValue(matcher.system, text, property).filter(
          ({ token, component = '' }) =>
            !token.deprecated &&
            fileName.includes(component) &&
            !(token.symbol && bareChannels(token)),
        );
        const [best, rival] = candidates;
        if (!best) return [];
        const { token, isConstant, isExact, fit } = best;
        const isSafe =
          isConstant && isExact && !value.mayLeavePage && !defined.isOverridden(token.variable);
        const hasOneAnswer =
          !rival &&
          fit >= 0 &&
          canBeVariable &&
          !token.symbol &&
          !isReadByLess(property, file, source);
        const uses = anyOf(
          candidates
            .filter((one) => one.isInDefault === best.isInDefault)
            .map((one) => useIn(file, source, one.token)),
        );
        const needs =
          uses.includes('map.get(') && !source.includes('sass:map')
            ? ' map.get needs @use "sass:map".'
            : '';
        return [
          {
            code: 'literal-value',
            message: `${text} is the value of ${token.path}${caveatOf(best)}. Use ${uses}.${needs}`,
            path: token.path,
            start,
            end,
            ...(hasOneAnswer && { fix: { start, end, text: codeUse(token), isSafe } }),
          },
        ];
      },
    );
  });
}
