import { didYouMean } from '../../../src/text/suggest.ts';
import type { Axis } from '../../../src/tokens/model.ts';
import { SORT_NAMES } from '../../../src/tokens/query.ts';
import { axisOfColumn, COLUMN_NAMES, isAxisColumn, type TokenColumn } from './columns.tsx';
import { TOKEN_LENS_DESCRIPTIONS } from './lenses.ts';
import type { TokenTableProps } from './table-props.ts';

function unknown(what: string, given: string | undefined, valid: readonly string[]) {
  if (!given || valid.includes(given)) return undefined;
  return `Unknown ${what} "${given}". Use one of: ${valid.join(', ')}.${typeof given === 'string' ? didYouMean(given, valid) : ''}`;
}

function checkColumn(column: TokenColumn, axes: readonly Axis[], passed: boolean) {
  if (typeof column !== 'string') {
    return typeof column?.cell === 'function'
      ? undefined
      : 'A custom column needs a cell function: { header, cell }.';
  }
  if (isAxisColumn(column)) {
    if (passed)
      return `"${column}" needs the project's tokens. For passed entries, use "light" and "dark".`;
    if (axisOfColumn(column, axes)) return undefined;
  }
  return unknown('column', column, [...COLUMN_NAMES, ...axes.map(({ name }) => `axis:${name}`)]);
}

function checkEntries(tokens: TokenTableProps['tokens']) {
  if (!tokens) return undefined;
  if (!Array.isArray(tokens)) return 'tokens must be a list of entries.';
  const index = tokens.findIndex((entry) => typeof entry?.cssVar !== 'string');
  return index < 0
    ? undefined
    : `tokens[${index}] has no cssVar. Give it one, such as "--color-text".`;
}

/** The first mistake in the props. */
export function checkProps(props: TokenTableProps, axes: readonly Axis[]): string | undefined {
  const { columns = [], tokens } = props;
  if (!Array.isArray(columns)) return "columns must be a list, such as {['token', 'value']}.";
  return [
    checkEntries(tokens),
    unknown('groupBy', props.groupBy, [...Object.keys(TOKEN_LENS_DESCRIPTIONS), 'category']),
    unknown('sortBy', props.sortBy, SORT_NAMES),
    unknown('sortDir', props.sortDir, ['asc', 'desc']),
    ...columns.map((column) => checkColumn(column, axes, !!tokens)),
  ].find(Boolean);
}
