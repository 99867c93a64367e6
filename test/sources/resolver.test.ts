import { expect, test } from 'vitest';
import { codesOf, loadFiles, valuesOf } from '../support/project.ts';

const t = ($value) => ({ $value });
const ref = ($ref, rest = {}) => ({ $ref, ...rest });
const set = (name, ...sources) => ({ type: 'set', name, sources });
const load = (resolver, files = {}) =>
  loadFiles(
    { 'in/r.json': { version: '2025.10', ...resolver }, ...files },
    { resolver: 'in/r.json' },
  );

test('layers apply in resolution order, from sets, files, fragments and inline tokens', async () => {
  const system = await load(
    {
      sets: {
        base: { sources: [ref('../base%20set.json'), { c: t(3) }] },
        extra: { sources: [ref('parts.json#/night')] },
      },
      modifiers: {
        mode: {
          contexts: { day: [], night: [ref('#/sets/extra')] },
          default: 'day',
          description: 'Time',
        },
      },
      resolutionOrder: [
        ref('#/sets/base'),
        ref('#/modifiers/mode', { default: 'night' }),
        set('last', { b: t(9) }),
      ],
    },
    { 'base set.json': { a: t(1), b: t(2) }, 'in/parts.json': { night: { a: t(5), b: t(6) } } },
  );
  expect(system.diagnostics).toEqual([]);
  expect(system.axes).toEqual([
    { name: 'mode', contexts: ['day', 'night'], default: 'night', description: 'Time' },
  ]);
  expect(valuesOf(system)).toEqual({ a: '5', b: '9', c: '3' });
  expect(system.resolve({ mode: 'day' }).get('a')).toMatchObject({
    value: '1',
    file: 'base set.json',
  });
});

test('keys beside a $ref replace those of its target, whole', async () => {
  const system = await load(
    { resolutionOrder: [set('s', ref('t.json', { g: { y: t(3) } }))] },
    { 'in/t.json': { g: { x: t(1) }, keep: t(2) } },
  );
  expect(valuesOf(system)).toEqual({ keep: '2', 'g.y': '3' });
});

const modifier = (rest) => ({ type: 'modifier', name: 'm', contexts: { a: [], b: [] }, ...rest });

test.each([
  ['invalid-resolver', 'version', { version: '1' }, []],
  ['invalid-resolver', 'no contexts', {}, [modifier({ contexts: {} })]],
  ['single-context', 'only one', {}, [modifier({ contexts: { a: [] } })]],
  ['invalid-resolver', 'Use one of: a, b', {}, [modifier({ default: 'zebra' })]],
  ['invalid-resolver', 'needs a "name"', {}, [{ sources: [] }]],
  ['invalid-resolver', 'twice', {}, [set('ok')]],
  ['invalid-resolver', '"sources"', { sets: { s: {} } }, [ref('#/sets/s')]],
  ['invalid-resolver', 'is no source', {}, [set('s', 4)]],
  [
    'invalid-pointer',
    'Only resolutionOrder',
    { modifiers: { m: modifier({}) } },
    [ref('#/modifiers/m'), set('s', ref('#/modifiers/m'))],
  ],
  ['invalid-pointer', 'into resolutionOrder', {}, [ref('#/resolutionOrder/0')]],
  [
    'invalid-pointer',
    'Did you mean "base"?',
    { sets: { base: set('b') } },
    [ref('#/sets/base'), ref('#/sets/bsae')],
  ],
  ['reference-cycle', 'cycle', { sets: { s: { sources: [ref('#/sets/s')] } } }, [ref('#/sets/s')]],
  ['missing-file', 'in/gone.json does not exist', {}, [set('s', ref('gone.json'))]],
  [
    'remote-reference',
    'nothing is ever fetched',
    {},
    [set('s', ref('https://example.invalid/t.json'))],
  ],
  ['unused-source', '#/sets/idle', { sets: { idle: { sources: [] } } }, []],
])('%s (%s) is reported with its place, and the rest loads', async (code, text, rest, entries) => {
  const system = await load({ ...rest, resolutionOrder: [set('ok', { ok: t(1) }), ...entries] });
  expect(system.diagnostics).toMatchObject([
    {
      code,
      message: expect.stringContaining(text),
      file: 'in/r.json',
      line: expect.any(Number),
      column: expect.any(Number),
    },
  ]);
  expect(valuesOf(system)).toEqual({ ok: '1' });
});

test('a fault in a file that two contexts share is reported once', async () => {
  const contexts = { a: [], b: [ref('t.json')], c: [ref('t.json')] };
  const system = await load(
    { resolutionOrder: [modifier({ contexts })] },
    { 'in/t.json': { x: t('{gone}') } },
  );
  expect(codesOf(system)).toEqual(['missing-reference x']);
  expect(system.diagnostics[0].message).toContain('in m=b|c');
});
