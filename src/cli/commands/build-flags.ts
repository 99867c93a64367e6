import { extname } from 'node:path';
import { type AnyOptions, OUTPUT_FORMATS, type OutputFormat } from '../../emit/index.ts';
import { kebab } from '../../text/names.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import { checkTheme, startsAtSystem } from '../../tokens/themes.ts';
import { UsageError } from '../terminal.ts';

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

function choiceOf(pair: string, axes: readonly Axis[]): Theme {
  const [, name, context] = /^([^=]+)=(.+)$/.exec(pair) ?? [];
  if (!name || !context)
    throw new UsageError(`--axis takes name=context, such as mode=dark, not "${pair}".`);
  try {
    return checkTheme(axes, { [name]: context });
  } catch (error) {
    throw error instanceof Error ? new UsageError(`--axis ${pair}: ${error.message}`) : error;
  }
}

/** The contexts that `--axis` flags name. */
export function contextsFor(pairs: readonly string[], axes: readonly Axis[]): Map<string, string> {
  const chosen = new Map<string, string>();
  for (const [name, context] of pairs.flatMap((pair) => Object.entries(choiceOf(pair, axes)))) {
    if ((chosen.get(name) ?? context) !== context) {
      throw new UsageError(
        `--axis sets ${name} to both ${chosen.get(name)} and ${context}. Choose one.`,
      );
    }
    chosen.set(name, context);
  }
  return chosen;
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
