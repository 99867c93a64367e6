import type { CssOptions } from '../../config/types.ts';
import type { FileLoader } from '../../files/loader.ts';
import type { Layered, SourceFile } from '../../files/source.ts';
import { axesOf } from './axes.ts';
import { BlockCollector } from './blocks.ts';
import { cascade } from './cascade.ts';
import { findThemes } from './find-themes.ts';
import { groupMarks } from './group-marks.ts';
import { layersOf } from './layers.ts';
import { reportConditional } from './omissions.ts';
import { choicesOf, parseRules } from './rules.ts';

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

/** Reads stylesheets as one page would load them. */
export async function readStylesheets(
  files: readonly SourceFile[],
  loader: FileLoader,
  options?: CssOptions,
): Promise<Layered> {
  const { report } = loader;
  const choices = choicesOf(options);
  const { collector, sheets } = await collect(files, loader);
  const rules = parseRules(collector.blocks, choices, report);
  const themes = findThemes(rules, collector.blocks, choices, report);
  const axes = axesOf(groupMarks(themes, rules, choices), rules);
  reportConditional(rules, axes, report);
  const unconditional = rules.filter(({ conditions }) => !conditions.unknown);
  const applied = cascade(unconditional, axes, collector.unlayered);

  const used = new Set(applied.map(({ rule }) => rule.sheet));
  for (const { file } of sheets.filter((sheet) => !used.has(sheet.file))) {
    const message =
      'The stylesheet sets no custom properties on :root or in a theme, and is passed over. If a class holds its tokens, list that class in the option "css.root".';
    report({ severity: 'warning', code: 'skipped-file', message, file });
  }
  return { axes: axes.map(({ axis }) => axis), layers: layersOf(applied, axes, report) };
}
