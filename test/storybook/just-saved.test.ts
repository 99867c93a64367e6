import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { holdSavedEdits } from '../../src/addon/preview/just-saved.ts';
import { saving } from '../support/saving.ts';

/** The tokens of a file before an edit and after each of some saves, with that edit. */
async function states(file, ...values) {
  const { live, editOf, set } = await saving({ [file]: ':root { --gap: 1px; }' });
  const edits = [await editOf('gap', '2px')];
  const base = (await live.current()).system;
  const saved = [];
  for (const value of values) {
    await set('gap', value);
    saved.push((await live.current()).system);
  }
  vi.useFakeTimers();
  return { shown: { base, edits }, saved };
}

const onEnd = vi.fn();
beforeEach(() => void onEnd.mockClear());
afterEach(() => void vi.useRealTimers());

test('a saved Sass edit is held for a while', async () => {
  const { shown, saved } = await states('a.scss', '2px');
  const held = holdSavedEdits(onEnd);
  held.follow(saved[0], shown);
  expect(held.css()).toContain('2px !important');
  vi.runAllTimers();
  expect([held.css(), onEnd.mock.calls.length]).toEqual(['', 1]);
});

test.each(['1px', '3px'])('it is let go as soon as the file says %s', async (value) => {
  const { shown, saved } = await states('a.scss', '2px', value);
  const held = holdSavedEdits(onEnd);
  held.follow(saved[0], shown);
  held.follow(saved[1], { base: saved[0], edits: [] });
  expect(held.css()).toBe('');
});

test('an edit of plain CSS, which needs no compiler, is not held', async () => {
  const { shown, saved } = await states('a.css', '2px');
  const held = holdSavedEdits(onEnd);
  held.follow(saved[0], shown);
  expect(held.css()).toBe('');
});
