import { extname } from 'node:path';
import { type AnyOptions, OUTPUT_FORMATS, type OutputFormat } from '../emit/index.ts';
import { kebab } from '../text/names.ts';
import type { Axis } from '../tokens/model.ts';
import { startsAtSystem } from '../tokens/themes.ts';
import { contextsFor } from './axis-flag.ts';
import { UsageError } from './terminal.ts';

export interface Flags extends Omit<AnyOptions, 'axes'> {
  config?: string;
  format?: string;
  out?: string;
  prefix?: string;
  axis?: string[];
  split?: boolean;
  watch?: boolean;
}

const FORMATS = Object.entries<OutputFormat>(OUTPUT_FORMATS);

/** The format that the flags ask for, once they are known to go together. */
export function formatFor(flags: Flags): OutputFormat {
  const extension = flags.split ? '' : extname(flags.out ?? '').toLowerCase();
  const [name, format]: [string, OutputFormat] = FORMATS.find(([known, { extensions }]) =>
    flags.format ? known === flags.format : extensions.includes(extension),
  ) ?? ['css', OUTPUT_FORMATS.css];
  for (const option of FORMATS.flatMap(([, { takes }]) => takes)) {
    if (flags[option] === undefined || format.takes.includes(option)) continue;
    const takers = FORMATS.filter(([, { takes }]) => takes.includes(option)).map(
      ([taker]) => taker,
    );
    throw new UsageError(
      `--${kebab(option)} means nothing for the format ${name}. It is for: ${takers.join(', ')}.`,
    );
  }
  if (flags.out === '') throw new UsageError('--out is empty. Give it a path, or leave it out.');
  if (flags.split && flags.out === undefined)
    throw new UsageError('--split writes several files. Add --out <folder>.');
  if (flags.watch && flags.out === undefined)
    throw new UsageError('--watch keeps a file up to date. Add --out <file>.');
  return format;
}

/** The emitter's options, checked against the system's axes. */
export function optionsFor(flags: Flags, axes: readonly Axis[]): AnyOptions {
  const chosen = contextsFor(flags.axis ?? [], axes);
  if (flags.media && !axes.some((axis) => startsAtSystem(axis) && !chosen.has(axis.name))) {
    throw new UsageError(
      "--media needs an axis with system queries that is not pinned, and whose defaultChoice is not a context. In the config, set for example: axes: { mode: { system: { dark: '(prefers-color-scheme: dark)' } } }",
    );
  }
  return { ...flags, axes: Object.fromEntries(chosen) };
}
