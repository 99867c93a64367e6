import { variablesIn } from '../../text/css-variables.ts';
import { nearest } from '../../text/suggest.ts';
import type { Definition, Diagnostic, Region } from '../model.ts';
import type { Variant } from '../resolve/merge.ts';
import { placeOfItem } from '../resolve/positions.ts';
import type { Resolver } from '../resolve/resolver.ts';
import { survey } from '../resolve/survey.ts';

/** Searching all paths for a near one is slow, and past this many a whole file is missing anyway. */
const SUGGESTIONS = 50;

interface Use {
  /** The first token that reads the variable. */
  path: string;
  variant: Variant<Definition>;
  users: Set<string>;
  regions: Region[];
}

/** One warning for each variable that a stylesheet reads, with no fallback, and nothing defines. */
export function undefinedVariables(resolver: Resolver): Diagnostic[] {
  const uses = new Map<string, Use>();
  for (const [path, variants] of survey(resolver)) {
    for (const { variant, cases } of variants) {
      const { item } = variant;
      // What a Sass variable or a Tailwind config reads is for the page to define, as a rule.
      if (item.symbol || item.dialect !== 'css' || typeof item.value !== 'string') continue;
      const read = variablesIn(item.value);
      if (read.length === 0) continue;
      for (const { when, outcome } of cases) {
        for (const variable of variablesIn(outcome.token?.value ?? '').filter((name) =>
          read.includes(name),
        )) {
          const use = uses.get(variable) ?? { path, variant, users: new Set(), regions: [] };
          use.users.add(path);
          use.regions.push(when);
          uses.set(variable, use);
        }
      }
    }
  }
  return [...uses].map(([variable, { path, variant, users, regions }], index) => {
    const name = variable.slice(2);
    const mayBeTypo = index < SUGGESTIONS && !resolver.tokens.has(name);
    const near = mayBeTypo
      ? nearest(
          name,
          [...resolver.tokens.keys()].filter((other) => !users.has(other)),
        )
      : undefined;
    const who = users.size > 1 ? `${path} and ${users.size - 1} more read` : `${path} reads`;
    const remedy = `Unless the app sets it, define it or give the var() a fallback.${near ? ` Did you mean --${near}?` : ''}`;
    const message = `${who} ${variable}, which has no value${resolver.space.describe(regions)}. ${remedy}`;
    return {
      severity: 'warning',
      code: 'undefined-variable',
      message,
      path,
      ...placeOfItem(variant, []),
    };
  });
}
