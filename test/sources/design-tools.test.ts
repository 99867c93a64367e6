import fc from 'fast-check';
import { expect, it } from 'vitest';
import { loadTokens } from '../../src/node.ts';

const studio = {
  core: {
    gap: { type: 'spacing', value: '4' },
    lift: { type: 'boxShadow', value: [{ x: '$gap', y: '{gap} * 2', color: '#000' }] },
    dim: {
      type: 'color',
      value: '#fff',
      $extensions: { 'studio.tokens': { modify: { type: 'mix', value: 0.5, color: '#000' } } },
    },
  },
  $themes: [{ name: 'a', group: 'g', selectedTokenSets: { core: 'enabled' } }],
  $metadata: { tokenSetOrder: ['core'] },
};
const figma = {
  gap: {
    $type: 'number',
    $value: 4,
    $extensions: {
      'com.figma.scopes': ['GAP'],
      'com.figma.aliasData': { targetVariableName: 'a' },
    },
  },
  $extensions: { 'com.figma.modeName': 'Light' },
};
const rest = {
  variableCollections: { c: { name: 'C', modes: [{ modeId: 'm', name: 'M' }] } },
  variables: { v: { name: 'v', variableCollectionId: 'c', valuesByMode: { m: { id: 'v' } } } },
};

/** Every copy of `node` that has one of its parts replaced. */
function mutations(node, part) {
  if (typeof node !== 'object') return [];
  return Object.entries(node).flatMap(([key, child]) =>
    [part, ...mutations(child, part)].map((changed) =>
      Array.isArray(node) ? node.with(Number(key), changed) : { ...node, [key]: changed },
    ),
  );
}

it.each([
  ['Tokens Studio', studio],
  ['Figma', figma],
  ['Figma REST', rest],
])('never throws for a damaged %s file', async (_, file) => {
  const parts = [null, '', [], {}, ...fc.sample(fc.jsonValue(), { seed: 4, numRuns: 8 })];
  for (const tokens of parts.flatMap((part) => mutations(file, part))) {
    const system = await loadTokens({ tokens });
    expect(system.resolve()).toBeInstanceOf(Map);
  }
});
