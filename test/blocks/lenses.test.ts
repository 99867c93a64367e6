import { expect, test } from 'vitest';
import { entryCatalog } from '../../blocks/data/entry-catalog.ts';
import { mockTokens } from '../../blocks/data/mock-tokens.ts';
import { groupTokens } from '../../blocks/ui/table/lenses.ts';

function groupsOf(entries, by) {
  const catalog = entryCatalog(entries, 'light');
  return [...new Set(groupTokens(catalog, catalog.tokens, by).labels.values())];
}

test.each([
  [
    ['color.text.muted', 'color.border.strong', 'space.2'],
    ['border', 'space', 'text'],
  ],
  [
    ['ds.sys.icon.on', 'ds.sys.text.on'],
    ['icon', 'text'],
  ],
  [['color.text.muted', 'color.text.on.accent'], ['text']],
  [
    ['color.text', 'color.text-muted', 'color.icon'],
    ['icon', 'text'],
  ],
  [
    ['--color-text', '--color-text-muted', '--gap'],
    ['gap', 'text'],
  ],
])('the families of %j are %j', (names, families) => {
  const entries = names.map((name) => ({ cssVar: name, id: name.startsWith('--') ? null : name }));
  expect(groupsOf(entries, 'prefix')).toEqual(families);
});

test('tiers go from primitive to derived, and tokens with no group go last', () => {
  expect(groupsOf(mockTokens, 'tier')).toEqual(['Primitive', 'Semantic', 'Derived']);
  expect(groupsOf(mockTokens, 'derivation')).toEqual([
    'active',
    'channel-modifier',
    'hover',
    'Not derived',
  ]);
});

test('the mock tokens cover all 13 types', () => {
  expect(groupsOf(mockTokens, 'type')).toHaveLength(13);
});
