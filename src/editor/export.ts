import { groupBy } from '../data/collections.ts';
import { type Json, replaceAt } from '../data/json.ts';
import { toPatchCss } from '../emit/index.ts';
import { isStyleFile } from '../text/style-files.ts';
import type { Theme, TokenSystem } from '../tokens/model.ts';
import { covers, spaceOf } from '../tokens/themes.ts';
import { isVariableSymbol, languageOfSymbol } from '../tokens/values.ts';
import { byWidth, type Edit, replacedBy, themesOf, withEdits } from './edits.ts';

/**
 * The edits as a DTCG file. A token file has no themes, so a token's `$value` is its edit for
 * `theme`, and an extension that Tokenscope reads says where each of its edits applies.
 */
export function exportDtcg(system: TokenSystem, edits: readonly Edit[], theme: Theme): string {
  const space = spaceOf(system);
  const places = byWidth(edits).flatMap((edit) =>
    themesOf(system, edit).map((region) => ({ edit, region })),
  );

  let file: Json = {};
  const byPath = [...groupBy(places, ({ edit }) => edit.path)];
  // Parents first, as a token may hold others.
  for (const [path, all] of byPath.sort(([a], [b]) => (a < b ? -1 : 1))) {
    const shown = all.findLast(({ region }) => covers(region, space.ofTheme(theme))) ?? all[0];
    const { type, description, deprecated } =
      system.tokenIn(path, space.themeIn(shown.region)) ??
      replacedBy(system, shown.edit)[0]?.definition ??
      {};
    const themes = all.map(({ edit, region }) => ({
      when: space.contextsOf(region),
      value: edit.value,
    }));
    const everywhere = all.length === 1 && shown.region === space.all;
    const token = {
      $type: type,
      $value: shown.edit.value,
      $description: description,
      $deprecated: deprecated,
      $extensions: everywhere ? undefined : { tokenscope: { themes } },
    };
    file = replaceAt(file, path.split('.'), token);
  }
  return `${JSON.stringify(file, null, 2)}\n`;
}

/** The edits as a stylesheet. */
export function exportCss(system: TokenSystem, edits: readonly Edit[]): string {
  const overStylesheet = system.data.documents.some(({ file }) => isStyleFile(file));
  const symbols = new Set(
    edits.flatMap((edit) => replacedBy(system, edit)[0]?.definition.symbol ?? []),
  );
  const notes = [...symbols]
    .filter((symbol) => isVariableSymbol(symbol))
    .map(
      (symbol) =>
        `/* ${symbol} is compiled into your CSS, so set it in your ${languageOfSymbol(symbol)} too. */\n`,
    );
  return notes.join('') + toPatchCss(system, withEdits(system, edits), { overStylesheet });
}
