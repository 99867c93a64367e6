import { Selectors } from '../../../emit/css/selectors.ts';
import { cssIdent } from '../../../text/css-text.ts';
import { groupBy } from '../../../data/collections.ts';
import type { Json, Theme, TokenData } from '../../../tokens/model.ts';
import { replaceAt } from '../../../tokens/values/references.ts';
import { resolverOf } from '../../../tokens/resolve/resolver.ts';
import { contextOf } from '../../../tokens/themes/choices.ts';
import { EDITED, placesOf } from './apply.ts';
import type { Edit } from '../../protocol/edits.ts';
import { resultsOf } from './results.ts';

/**
 * The edits as CSS to load after the tokens'. Aliases follow by `var()`, so they are left out
 * unless `standalone`, which is for a page whose own token CSS may have them resolved.
 */
export function exportCss(
  data: TokenData,
  edits: readonly Edit[],
  { important = false, standalone = false } = {},
): string {
  const original = resolverOf(data);
  const { space, variables } = original;
  const declarations = resultsOf(data, edits).flatMap(({ path, when, outcome }) => {
    const follows = outcome.token && outcome.portable && outcome.variant.document.file !== EDITED;
    if (variables.isSynonym(path) || (follows && !standalone)) return [];
    const before = original.outcome(path, space.pick(when));
    const lost = [...((before?.token && before.parts?.keys()) ?? [])].map(
      (name) => [name, 'initial'] as const,
    );
    const all = new Map([
      ...lost,
      [variables.of(path), outcome.token ? outcome.css : 'initial'],
      ...((outcome.token && outcome.parts) ?? []),
    ]);
    return [...all].map(([name, value]) => ({
      when,
      line: `  ${cssIdent(name)}: ${value}${important ? ' !important' : ''};\n`,
    }));
  });

  const selectors = new Selectors(data, space);
  const lines = [...groupBy(declarations, ({ line }) => line)].map(([line, all]) => ({
    line,
    selector: selectors.of(space.merge(all.map(({ when }) => when))),
  }));
  return [...groupBy(lines, ({ selector }) => selector)]
    .map(([selector, all]) => `${selector} {\n${all.map(({ line }) => line).join('')}}\n`)
    .join('\n');
}

/**
 * The edits as a DTCG file. A token file has no themes, so a token's `$value` is its edit for
 * `theme`, and an extension that Tokenscope reads says where each of its edits applies.
 */
export function exportDtcg(data: TokenData, edits: readonly Edit[], theme: Theme): string {
  const places = edits.flatMap((edit) =>
    placesOf(data, edit).map((place) => ({ ...place, value: edit.value })),
  );
  const isActive = ({ within }: (typeof places)[number]) =>
    data.axes.every(
      (axis) =>
        !Object.hasOwn(within, axis.name) || within[axis.name]?.includes(contextOf(axis, theme)),
    );
  let file: Json = {};
  const byPath = [...groupBy(places, ({ definition }) => definition.path)];
  // Parents first, as a token may hold others.
  for (const [path, all] of byPath.sort(([a], [b]) => (a < b ? -1 : 1))) {
    const shown = all.find(isActive) ?? all[0];
    if (!shown) continue;
    const { type, description, deprecated } = shown.definition;
    const themes = all.map(({ within, value }) => ({ when: within, value }));
    const everywhere = Object.keys(shown.within).length === 0;
    const token = {
      $type: type,
      $value: shown.value,
      $description: description,
      $deprecated: deprecated,
      $extensions: everywhere ? undefined : { tokenscope: { themes } },
    };
    file = replaceAt(file, path.split('.'), token);
  }
  return `${JSON.stringify(file, null, 2)}\n`;
}
