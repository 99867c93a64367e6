import type { TokenscopeConfig } from '../../config/types.ts';
import type { FileLoader } from '../../files/loader.ts';
import { type Layered, type SourceFile, wholeOf } from '../../files/source.ts';
import { axesOf } from './axes.ts';
import type { Block } from './block.ts';
import { BlockCollector } from './blocks.ts';
import type { ThemeMark } from './candidates.ts';
import { cascade } from './cascade.ts';
import { noteComponents } from './components.ts';
import { Documents } from './documents.ts';
import { findRoot } from './find-root.ts';
import { findThemes } from './find-themes.ts';
import { groupMarks } from './group-marks.ts';
import { axisGuess, componentGuess, rootGuess } from './guesses.ts';
import { layersOf } from './layers.ts';
import { noteReplaced, reportConditional } from './omissions.ts';
import { pageColors } from './page-colors.ts';
import {
  choicesOf,
  type CssChoices,
  parseRules,
  type Rule,
  spellingsOf,
  variablesOf,
} from './rules.ts';
import { markText } from './selectors.ts';
import { sheetOrder } from './sheet-order.ts';
import { unreachableMarks } from './unreachable.ts';

async function collect(
  files: readonly SourceFile[],
  loader: FileLoader,
): Promise<{ collector: BlockCollector; sheets: readonly SourceFile[] }> {
  const collector = new BlockCollector(loader);
  for (const file of files) await collector.collect(file);
  // A file that another one imports belongs where it is imported, in that layer and under that media.
  const kept = new Set(files.map(({ file }) => file));
  for (const { file } of files.toReversed()) {
    const importers = [...(collector.importers.get(file) ?? [])];
    if (importers.some((other) => other !== file && kept.has(other))) kept.delete(file);
  }
  if (kept.size === files.length) return { collector, sheets: files };
  return collect(
    files.filter(({ file }) => kept.has(file)),
    loader,
  );
}

/** Parses the rules, with a wrapper that holds the tokens in the place of `:root`. */
function parseWithRoot(
  blocks: readonly Block[],
  choices: CssChoices,
  { report, ledger }: FileLoader,
): Rule[] {
  const rules = parseRules(blocks, choices, report);
  const root = choices.roots.size ? undefined : findRoot(rules, choices);
  if (!root) return rules;
  const text = markText(root.mark);
  ledger.guesses.push(rootGuess(root.mark));
  const message = `${text} holds the tokens, and is read as :root. To settle it, list it in the option "css.root", or else in "css.ignore".`;
  report({ severity: 'warning', code: 'guessed-root', message, ...root.rule.place });
  return parseRules(blocks, { ...choices, roots: new Set([text]) }, report);
}

/** Reads stylesheets as one page would load them. */
export async function readStylesheets(
  files: readonly SourceFile[],
  loader: FileLoader,
  config: TokenscopeConfig,
): Promise<Layered> {
  const { report, ledger } = loader;
  const choices = choicesOf(config.css);
  const { collector, sheets } = await collect(files, loader);
  const rules = parseWithRoot(collector.blocks, choices, loader);
  if (choices.entries.length > 0) {
    ledger.cssEntries = choices.entries;
    for (const text of rules.flatMap(({ named }) => named.flatMap(spellingsOf)))
      ledger.marks.add(text);
  }
  const {
    themes: marks,
    rejected,
    variants,
  } = findThemes(rules, collector.blocks, choices, report);
  const axesFor = (some: ThemeMark[]) => axesOf(groupMarks(some, rules, choices), rules);
  const possible = axesFor(marks);
  const unreachable = unreachableMarks(possible, config);
  const themes = marks.filter((mark) => !unreachable.has(mark));
  const axes = unreachable.size > 0 ? axesFor(themes) : possible;
  ledger.guesses.push(
    ...axes.map((axis) => axisGuess(axis, themes, choices)),
    ...rejected.map(componentGuess),
  );
  reportConditional(rules, axes, report);

  const unconditional = rules.filter(({ conditions }) => !conditions.unknown);
  const applied = cascade(
    unconditional,
    axes,
    collector.unlayered,
    sheetOrder(unconditional, loader),
  );
  const used = applied.map(({ rule }) => rule);
  noteComponents(collector, { rules, used, variants }, ledger);
  noteReplaced(collector.blocks, used, ledger);
  for (const variable of variablesOf(collector.blocks)) ledger.declared.add(variable);
  const usedSheets = new Set(used.map(({ sheet }) => sheet));
  const variables = variablesOf(used);
  const colorsPage = (file: string) =>
    [...pageColors(collector.blocks.filter(({ sheet }) => sheet === file)).keys()].some((name) =>
      variables.has(name),
    );
  // What Sass or Less has emitted need hold no tokens, as the file has variables of its own.
  const written = sheets.filter(({ language }) => !language);
  for (const source of written.filter(({ file }) => !usedSheets.has(file) && !colorsPage(file))) {
    const reason = 'The stylesheet sets no custom properties on :root or in a theme.';
    const remedy = 'If a class holds its tokens, list that class in the option "css.root".';
    loader.passOver(source.file, reason, remedy, wholeOf(source));
  }

  const documents = new Documents(
    used,
    collector.registrations,
    pageColors(collector.blocks),
    loader,
  );
  return {
    axes: axes.map(({ axis }) => axis),
    layers: layersOf(applied, axes, documents, report),
  };
}
