import { own } from '../../../data/json.ts';
import { isSelfContained } from '../../../text/css-text.ts';
import type { ColorScheme, Definition } from '../../../tokens/model.ts';
import { schemeOfContext } from '../../../tokens/themes.ts';
import { LIMITS, placeAt } from '../../../tokens/values.ts';
import type { Report, SourceDocument, SourceLayer } from '../../files/source.ts';
import type { SheetAxis } from './axes.ts';
import type { AppliedRule } from './cascade.ts';
import type { Declared } from './declarations.ts';
import { inScheme, usesLightDark } from './light-dark.ts';
import { type Allowed, sizeOf, themesIn } from './match-themes.ts';
import type { Rule } from './rules.ts';

const SYNTAX_TYPES: Record<string, string> = {
  '<color>': 'color',
  '<length>': 'dimension',
  '<percentage>': 'dimension',
  '<length-percentage>': 'dimension',
  '<number>': 'number',
  '<integer>': 'number',
  '<time>': 'duration',
};

type Notes = Pick<Definition, 'type' | 'description' | 'deprecated'>;

function notesOn({ comment = '', syntax = '' }: Declared): Notes {
  const [description, reason] = comment.split(/@deprecated\b:?/i).map((text) => text.trim());
  const type = own(SYNTAX_TYPES, syntax);
  return {
    ...(type && { type }),
    ...(description && { description }),
    ...(reason !== undefined && { deprecated: reason || true }),
  };
}

/** A variable is described once, usually, and that holds in the themes that override it. */
function sharedNotes(applied: readonly AppliedRule[]): Map<string, Notes> {
  const notes = new Map<string, Notes>();
  for (const declared of applied.flatMap(({ rule }) => rule.declared))
    notes.set(declared.variable, { ...notesOn(declared), ...notes.get(declared.variable) });
  return notes;
}

function documentOf(
  rule: Rule,
  list: Declared[],
  scheme: ColorScheme,
  notes: Map<string, Notes>,
): SourceDocument {
  const byPath = new Map(list.map((declared) => [declared.variable.slice(2), declared]));
  const tokens = [...byPath].map(([path, declared]): Definition => ({
    path,
    variable: declared.variable,
    value: inScheme(declared.value, scheme),
    dialect: 'css',
    ...notes.get(declared.variable),
    ...notesOn(declared),
    ...(rule.origin.endsWith('theme') &&
      declared.value.includes(declared.variable) && { passesOn: true }),
  }));
  return {
    file: rule.place.file,
    tokens,
    groups: [],
    locate: (path) => byPath.get(path)?.position,
  };
}

/** One layer for each rule and choice of contexts, and one more for the dark side of `light-dark()`. */
export function layersOf(
  applied: readonly AppliedRule[],
  axes: readonly SheetAxis[],
  report: Report,
): SourceLayer[] {
  const notes = sharedNotes(applied);
  const schemeAxis = axes.find(({ isScheme }) => isScheme)?.axis;
  return applied.flatMap(({ rule, important, allowed }) => {
    if (sizeOf(allowed) > LIMITS.cases) {
      const message = `The selector stands for more than ${LIMITS.cases} choices of themes. Name the ones that it is for.`;
      report({ severity: 'error', code: 'limit', message, ...rule.place });
      return [];
    }
    const layers = (within: Allowed, list: Declared[], scheme: ColorScheme) => {
      const documents = [documentOf(rule, list, scheme, notes)];
      const [axis] = within.keys();
      const name = axis === undefined ? 'sets.tokens' : `modifiers.${axis}`;
      return themesIn(within).map((when) => ({ name, when, documents }));
    };
    const last = new Map(
      rule.declared.filter((one) => one.important === important).map((one) => [one.variable, one]),
    );
    const list = [...last.values()];
    for (const { variable, position } of list.filter(({ value }) => !isSelfContained(value))) {
      const path = variable.slice(2);
      const message = `${path} holds a block, an escape or markup that is unsafe in a stylesheet, so it is kept as a quoted string. Simplify the value, or quote it.`;
      report({
        severity: 'warning',
        code: 'quoted-value',
        message,
        path,
        ...placeAt(rule.place.file, position),
      });
    }
    const paired = list.filter(({ value }) => usesLightDark(value));
    if (!schemeAxis || paired.length === 0) return layers(allowed, list, 'light');
    const dark = (allowed.get(schemeAxis.name) ?? schemeAxis.contexts).filter(
      (context) => schemeOfContext(schemeAxis, context) === 'dark',
    );
    return [
      ...layers(allowed, list, 'light'),
      ...layers(new Map(allowed).set(schemeAxis.name, dark), paired, 'dark'),
    ];
  });
}
