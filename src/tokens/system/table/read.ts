import { cached } from '../../../data/collections.ts';
import { didYouMean } from '../../../text/suggest.ts';
import type { TableEntry, Theme, Token, TokenSystem, TokenTable } from '../../model.ts';
import { completeTheme, contextOf } from '../../themes/choices.ts';
import { defaultVariable } from '../../values/variable-name.ts';
import { keepThemes } from '../kept-themes.ts';

/** For what a table cannot do. */
export function needsResolver(): never {
  throw new Error(
    'These tokens can only be looked up. To change them, use the default export of your theme module in place of `lookups`.',
  );
}

const rowsOf = /* @__PURE__ */ cached(
  ({ tokens }: TokenTable) =>
    new Map(tokens.map(([path, entries, variable]) => [path, { entries, variable }])),
);

/** A value, and the sets of themes that a theme must be in to have it. */
export interface LimitedValue {
  value: string;
  within: Record<string, string[]>[];
}

/** The values that a path has across the themes: the first `limit` of them. */
export function valuesInTable(table: TokenTable, path: string, limit: number): LimitedValue[] {
  const overlap = (a: Record<string, string[]>, b: Record<string, string[]>) =>
    table.axes.every(({ name, contexts }) =>
      contexts.some((one) =>
        [a, b].every((r) => !Object.hasOwn(r, name) || r[name]?.includes(one)),
      ),
    );
  const found: LimitedValue[] = [];
  const visit = (from: string, outer: LimitedValue['within']) => {
    for (const { in: indexes, alias, value = '' } of rowsOf(table).get(from)?.entries ?? []) {
      for (const region of indexes.map((index) => table.regions[index] ?? {})) {
        if (found.length >= limit || !outer.every((other) => overlap(region, other))) continue;
        if (alias === undefined) found.push({ value, within: [...outer, region] });
        else visit(alias, [...outer, region]);
      }
    }
  };
  visit(path, []);
  return found;
}

/** A system that reads its answers from a table, and so needs no resolver. */
export function systemOfTable(table: TokenTable): TokenSystem {
  const { axes, settings, regions, files } = table;
  const rows = rowsOf(table);
  const variableOf = (path: string) =>
    rows.get(path)?.variable ?? defaultVariable(path, settings.cssVarPrefix);
  // Themes share a token that is the same in both: that of one entry, and of one aliased token.
  const madeFor = cached((_entry: TableEntry) => new Map<Token | undefined, Token>());

  /** Looks tokens up in one theme. */
  function readerOf(theme: Theme) {
    const isIn = regions.map((region) =>
      axes.every(
        (axis) =>
          !Object.hasOwn(region, axis.name) || region[axis.name]?.includes(contextOf(axis, theme)),
      ),
    );
    return function read(path: string): Token | undefined {
      const entry = rows.get(path)?.entries.find((one) => one.in.some((index) => isIn[index]));
      if (!entry) return undefined;
      const { in: _regions, alias, file, ...stated } = entry;
      const aliased = alias === undefined ? undefined : read(alias);
      const made = madeFor(entry);
      const { type = '', value = '', raw = value } = aliased ?? stated;
      const token = made.get(aliased) ?? {
        path,
        type,
        value,
        raw,
        variable: variableOf(path),
        aliasChain: aliased ? [aliased.path, ...aliased.aliasChain] : [],
        tier: 'primitive',
        stability: 'stable',
        file: files[file] ?? '',
        ...stated,
      };
      made.set(aliased, token);
      return token;
    };
  }

  const kept = keepThemes<string>();
  return {
    axes,
    diagnostics: [],
    data: {
      axes,
      settings,
      presets: [],
      diagnostics: [],
      assigned: [],
      get layers() {
        return needsResolver();
      },
      get documents() {
        return needsResolver();
      },
    },
    variableOf,
    tokenIn: (path, theme) => readerOf(completeTheme(axes, theme))(path),
    explainMissing: (path) =>
      rows.has(path)
        ? `"${path}" has no value in this theme. Switch to one that has it.`
        : `There is no token "${path}".${didYouMean(path, rows.keys()) || ' Correct the path.'}`,
    resolve(choice) {
      const theme = completeTheme(axes, choice);
      let read: ReturnType<typeof readerOf> | undefined;
      return kept(JSON.stringify(theme), rows.keys(), (path) => (read ??= readerOf(theme))(path));
    },
  };
}
