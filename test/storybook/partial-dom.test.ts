// Portable stories start the preview in a DOM that has only a part of the CSS object model.
import { afterEach, expect, test, vi } from 'vitest';
import { answerSchemeQueries } from '../../src/addon/preview/scheme-queries.ts';
import { setAmbient } from '../../src/runtime/bindings/ambient.ts';
import { loadFiles } from '../support/project.ts';

afterEach(() => vi.unstubAllGlobals());

test('the queries of a page are left alone where, as in jsdom, a sheet has no media list', async () => {
  const query = '(prefers-color-scheme: dark)';
  const css = `:root { --a: 1 } @media ${query} { :root { --a: 2 } }`;
  setAmbient({ system: await loadFiles({ 'a.css': css }), theme: { mode: 'dark' } });
  const media = { mediaText: query };
  vi.stubGlobal('document', { styleSheets: [{ cssRules: [{ media }] }], addEventListener() {} });
  vi.stubGlobal('Element', class {});
  vi.stubGlobal(
    'MutationObserver',
    class {
      observe() {}
    },
  );
  answerSchemeQueries({ isDisabled: () => false });
  expect(media.mediaText).toBe(query);
});
