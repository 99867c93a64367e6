import { expect, test } from 'vitest';
import { projectCatalog } from '../../blocks/data/project-catalog.ts';
import { explainNoMatch, selectTokens } from '../../blocks/data/selection.ts';
import { groupsFor } from '../../blocks/ui/tree/flat-groups.ts';
import { loadTokens } from '../../src/node.ts';

const catalogOf = async (tokens) => projectCatalog(await loadTokens({ tokens }), {});

test('a filter that names no token takes the flat names that start with it', async () => {
  const catalog = await catalogOf({
    'acme-ink': '#000',
    'acme-bg': '#fff',
    gap: '4px',
    'gap-sm': '2px',
  });
  const pathsOf = (filter) =>
    selectTokens(catalog, { filter })
      .map(({ path }) => path)
      .sort();
  expect(pathsOf('acme')).toEqual(['acme-bg', 'acme-ink']);
  expect(pathsOf('gap')).toEqual(['gap']);
  expect(explainNoMatch(catalog, { filter: 'color' })).toContain('type="color"');
});

test('flat names are grouped though a few maps stand among them', async () => {
  const flat = 'abcdefghij'.split('').flatMap((end) => [
    [`card-${end}`, '1px'],
    [`btn-${end}`, '2px'],
  ]);
  const catalog = await catalogOf({ ...Object.fromEntries(flat), sizes: { sm: '3px' } });
  const groupOf = groupsFor(catalog.tokens);
  expect(['card-a', 'btn-j', 'sizes.sm'].map((path) => groupOf(path))).toEqual([
    'card',
    'btn',
    'sizes',
  ]);
});
