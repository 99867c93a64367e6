// Whatever shortcut a save takes, it must end where a full load does.
import { join } from 'node:path';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { followSaves } from '../../src/addon/preview/saves.ts';
import { DRAFT_EVENT, HELLO_EVENT, UPDATE_EVENT } from '../../src/addon/protocol/ids.ts';
import { applyDelta, deltaOf, sameJson } from '../../src/data/delta.ts';
import { toPreviewCss } from '../../src/emit/index.ts';
import { loadTokens } from '../../src/node.ts';
import { draftOf, FileLoader, load } from '../../src/sources/index.ts';
import { rulesOfRevision } from '../../src/tokens/patch.ts';
import { createSystem, rulesOf } from '../../src/tokens/system.ts';
import { project, valuesOf, write } from '../support/project.ts';
import {
  cascade,
  configOf,
  layers,
  naive,
  PATHS,
  THEMES,
  value,
} from '../support/random-layers.ts';
import { filesOf, sources } from '../support/random-sources.ts';

const asJson = (data) => JSON.parse(JSON.stringify(data));

test('a delta turns one JSON value into the other, and leaves the first as it was', () => {
  const { json } = fc.letrec((tie) => ({
    json: fc.oneof(
      { maxDepth: 3 },
      fc.constantFrom(
        null,
        0,
        1,
        'a',
        `${'x'.repeat(200)}😀y`,
        `${'x'.repeat(200)}😁y`,
        'x'.repeat(300),
      ),
      fc.array(tie('json'), { maxLength: 3 }),
      fc.dictionary(fc.constantFrom('a', 'b', '__proto__'), tie('json'), { maxKeys: 2 }),
    ),
  }));
  const property = fc.property(json, json, (before, after) => {
    const [was, is] = [JSON.stringify(before), JSON.stringify(after)];
    expect(JSON.stringify(applyDelta(before, asJson(deltaOf(before, after))))).toBe(is);
    expect(JSON.stringify(before)).toBe(was);
    expect(sameJson(before, after)).toBe(was === is);
  });
  fc.assert(property, { seed: 15, numRuns: 3000 });
});

test('after random edits, carried results and a revision’s rules agree with a full load', async () => {
  const edit = fc.record({ at: fc.nat(), value, mayAdd: fc.nat(9).map((roll) => roll === 0) });
  const seen = { carried: 0, revised: 0 };
  const property = fc.asyncProperty(
    layers,
    fc.array(edit, { minLength: 1, maxLength: 4 }),
    async (first, edits) => {
      const given = structuredClone(first);
      // Every token starts with a value, so that most edits break nothing.
      given.base.unshift({
        tokens: Object.fromEntries(PATHS.map((at) => [at, { px: 1 }])),
        bases: {},
      });
      let before = await loadTokens(configOf(given));
      for (const { at, value: written, mayAdd } of edits) {
        const places = Object.values(given)
          .flat()
          .flatMap(({ tokens }) =>
            (mayAdd ? PATHS : Object.keys(tokens)).map((path) => ({ tokens, path })),
          );
        const { tokens, path } = places[at % places.length];
        tokens[path] = written;
        const tokensBefore = new Set(before.resolve().values());
        const { system } = await load(configOf(given), new FileLoader('.'), before);
        const full = await loadTokens(configOf(given));

        expect(system.diagnostics).toEqual(full.diagnostics);
        expect(toPreviewCss(system)).toBe(toPreviewCss(full));
        const rules = rulesOfRevision(before, system);
        for (const theme of THEMES) {
          expect([...system.resolve(theme)]).toEqual([...full.resolve(theme)]);
          if (rules)
            expect(cascade(system, theme, [...rulesOf(before), ...rules])).toEqual(
              naive(given, theme).values,
            );
        }
        if ([...system.resolve().values()].some((token) => tokensBefore.has(token))) seen.carried++;
        if (rules?.length) seen.revised++;
        before = system;
      }
    },
  );
  await fc.assert(property, { seed: 15, numRuns: 200 });
  expect(seen.carried).toBeGreaterThan(200);
  expect(seen.revised).toBeGreaterThan(50);
});

/** Loads some files, saves others over them, and gives the data with the draft and after a full load. */
async function saveOver(before, after, config = { tokens: 'tokens' }) {
  const root = project(before);
  const loader = new FileLoader(root, new Map());
  const { data } = (await load(config, loader)).system;
  write(root, after);
  const saved = Object.keys(after).filter((name) => !sameJson(before[name], after[name]));
  const delta = await draftOf(
    saved.map((name) => join(root, name)),
    { loader, config, data },
  );
  const full = await loadTokens(config, { cwd: root });
  return { drafted: delta && applyDelta(data, asJson(delta)), full: full.data };
}

const withoutNotes = (data) =>
  JSON.stringify(data, (key, part) =>
    ['extensions', 'diagnostics'].includes(key) ? undefined : part,
  );

test('in every format, a draft has the definitions that a full load has', async () => {
  const formats = new Set();
  const edits = fc.array(
    fc.record({ at: fc.nat(), id: fc.nat(60), drop: fc.nat(7).map((roll) => !roll) }),
    { minLength: 1, maxLength: 3 },
  );
  const property = fc.asyncProperty(sources, edits, async ({ shape, values }, changes) => {
    // A new value may be the same as another, which some guesses go by.
    const edited = changes.reduce((list, { at, id, drop }) => {
      const index = at % list.length;
      return drop && list.length > 1
        ? list.toSpliced(index, 1)
        : list.with(index, { ...list[index], id });
    }, values);
    const [before, after] = [filesOf(shape, values), filesOf(shape, edited)];
    fc.pre(sameJson(Object.keys(before), Object.keys(after)));
    const { drafted, full } = await saveOver(before, after);
    if (!drafted) return;
    expect(withoutNotes(drafted)).toBe(withoutNotes(full));
    formats.add(shape.format);
  });
  await fc.assert(property, { seed: 15, numRuns: 400 });
  expect(formats).toEqual(
    new Set(['css', 'dictionary', 'dtcg', 'dtcgDraft', 'plain', 'studio', 'untyped']),
  );
});

test.each([
  ['a syntax error', '{ "a": '],
  ['a new token', { a: { $value: 2 }, b: { $value: 3 } }],
  ['another type', { a: { $value: 2, $type: 'fontWeight' } }],
])('%s gets no draft', async (_, saved) => {
  const { drafted } = await saveOver(
    { 'tokens/a.json': { a: { $value: 1 } } },
    { 'tokens/a.json': saved },
  );
  expect(drafted).toBeUndefined();
});

test.each([
  [':root { --a: 2; --b: var(--a) }', { a: '2', b: '2' }],
  [':root { --a: 1; --b: calc( var(--a)/* twice */ * 2 ) }', { a: '1', b: 'calc( 1 * 2 )' }],
  [':root { --a: light-dark(2, 3); --b: var(--a) }', undefined],
  [':root { --a: var(--a); --b: var(--a) }', undefined],
  [':root { --a: 2 !important; --b: var(--a) }', undefined],
  ['.dark { --a: 2; --b: var(--a) }', undefined],
])('an imported stylesheet gets a draft only for plain values: %s', async (saved, values) => {
  const files = {
    'a.css': "@import 'b.css'; .dark { --a: 3 }",
    'b.css': ':root { --a: 1; --b: var(--a) }',
  };
  const { drafted, full } = await saveOver(files, { 'b.css': saved }, { tokens: 'a.css' });
  expect(drafted && valuesOf(createSystem(drafted))).toEqual(values);
  expect(withoutNotes(drafted)).toBe(values && withoutNotes(full));
});

test('a file that a module imports gets no draft, as the module may compute from it', async () => {
  const files = {
    'tokens/a.json': { a: { $value: 1 } },
    'tokens/b.js': "import a from './a.json'; export default { b: { $value: a.a.$value * 2 } };",
  };
  const { drafted, full } = await saveOver(files, { 'tokens/a.json': { a: { $value: 2 } } });
  expect(drafted).toBeUndefined();
  expect(valuesOf(createSystem(full))).toEqual({ a: '2', b: '4' });
});

describe('an open page', () => {
  async function open() {
    const { data } = await loadTokens({
      tokens: { $type: 'number', a: { $value: 1 }, b: { $value: '{a}' } },
    });
    const [listeners, said, shown] = [{}, [], []];
    const channel = {
      on: (event, listener) => (listeners[event] = listener),
      emit: (...message) => said.push(message),
    };
    followSaves({ data, version: 'first' }, channel, (next) =>
      shown.push(valuesOf(createSystem(next.data))),
    );
    return { said, shown, send: (event, message) => listeners[event](JSON.stringify(message)) };
  }
  const setA = (insert, ...outer) => [
    { at: [...outer, 'documents', 0, 'tokens', 0, 'value'], insert },
  ];

  test('shows a draft, and drops it if the file is saved back before the load', async () => {
    const { shown, send } = await open();
    send(DRAFT_EVENT, { from: 'first', delta: setA(2) });
    send(UPDATE_EVENT, { from: 'older', version: 'first', delta: [] });
    expect(shown).toEqual([
      { a: '2', b: '2' },
      { a: '1', b: '1' },
    ]);
  });

  test('passes over a draft that breaks a token, or is for another version', async () => {
    const { shown, send } = await open();
    send(DRAFT_EVENT, { from: 'first', delta: setA('{b}') });
    send(DRAFT_EVENT, { from: 'second', delta: setA(2) });
    expect(shown).toEqual([]);
  });

  test('asks for all of the tokens when it has missed a save', async () => {
    const { said, shown, send } = await open();
    send(UPDATE_EVENT, { from: 'first', version: 'second', delta: setA(2, 'data') });
    send(UPDATE_EVENT, { from: 'third', version: 'fourth', delta: setA(4, 'data') });
    expect(shown).toEqual([{ a: '2', b: '2' }]);
    expect(said).toEqual([
      [HELLO_EVENT, 'first'],
      [HELLO_EVENT, 'second'],
    ]);
  });
});
