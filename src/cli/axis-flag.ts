import { Option } from 'commander';
import type { Axis } from '../tokens/model.ts';
import type { Theme } from '../tokens/model.ts';
import { checkTheme } from '../tokens/themes.ts';
import { UsageError } from './terminal.ts';

export const axisOption = (description: string) =>
  new Option('--axis <name=context>', `${description} (repeatable)`).argParser(
    (pair: string, pairs?: string[]) => [...(pairs ?? []), pair],
  );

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
