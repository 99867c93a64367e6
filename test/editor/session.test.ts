import { expect, test } from 'vitest';
import { createEditSession } from '../../src/editor/session.ts';

const edit = (value, path = 'bg') => ({ path, layer: 'sets.base', when: {}, value });
const valuesOf = (session) => session.get().edits.map(({ value }) => value);

function open(items = new Map()) {
  const storage = {
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
  };
  return { session: createEditSession(() => storage, 'key'), items, storage };
}

test('one gesture is one step, and a new edit ends the redo history', () => {
  const { session } = open();
  const drag = {};
  for (const value of ['#111', '#222']) session.put(edit(value), drag);
  session.put(edit('#333'));
  session.undo();
  expect(valuesOf(session)).toEqual(['#222']);
  session.undo();
  expect(session.get()).toMatchObject({ edits: [], canUndo: false, canRedo: true });
  session.redo();
  session.put(edit('#444'), drag);
  expect(session.get().canRedo).toBe(false);
  session.undo();
  expect(valuesOf(session)).toEqual(['#222']);
});

test('the stored form of version 1 opens whole', () => {
  const stored =
    '{"version":1,"edits":[{"path":"bg","layer":"sets.base","when":{},"value":"red"}],"saved":[{"name":"Blue","edits":[{"path":"bg","layer":"sets.base","when":{},"value":"blue"}]}]}';
  const { session, items } = open(new Map([['key', stored]]));
  expect(valuesOf(session)).toEqual(['red']);
  session.load('Blue');
  expect(valuesOf(open(items).session)).toEqual(['blue']);
  session.forget('Blue');
  expect(open(items).session.get().saved).toEqual([]);
});

test('what cannot be read is set aside, not overwritten', () => {
  const { session, items } = open(new Map([['key', '{"version":3}']]));
  expect(session.get().problem).toContain('newer');
  session.put(edit('red'));
  expect(items.get('key:unreadable')).toBe('{"version":3}');
});

test('full storage gives a message and loses nothing', () => {
  const { session, storage } = open();
  storage.setItem = () => {
    throw new Error('Quota');
  };
  session.put(edit('red'));
  session.save('Mine');
  session.reload();
  expect(session.get()).toMatchObject({
    edits: [edit('red')],
    saved: [{ name: 'Mine' }],
    problem: expect.stringContaining('full or blocked'),
  });
});

test("a link's edits never replace the visitor's without an answer", () => {
  const { session } = open();
  session.propose([edit('red')]);
  session.propose([edit('blue', 'ink')]);
  expect(valuesOf(session)).toEqual(['red']);
  session.answer('add');
  expect([valuesOf(session), session.get().offer]).toEqual([['red', 'blue'], undefined]);
});

test('version 1 opens whole, and is what is written until an edit is limited to a context', () => {
  const edit = { path: 'a', layer: 'sets.tokens', when: {}, value: 'red' };
  const stored = { version: 1, edits: [edit], saved: [{ name: 'x', edits: [edit] }] };
  const { session, items } = open(new Map([['key', JSON.stringify(stored)]]));
  expect(session.get()).toMatchObject({ edits: stored.edits, saved: stored.saved });
  const limited = { ...edit, only: { mode: 'dark' } };
  session.put(limited);
  expect(JSON.parse(items.get('key')).version).toBe(2);
  expect(open(items).session.get().edits).toEqual([edit, limited]);
  session.undo();
  expect(JSON.parse(items.get('key'))).toEqual(stored);
});
