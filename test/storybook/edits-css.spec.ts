import { expect, test } from '@playwright/test';
import { definitionAt, withEdits } from '../../src/addon/protocol/edits.ts';
import { toPatchCss } from '../../src/emit/css/stylesheet.ts';
import { loadTokens, toCss } from '../../src/node.ts';
import { scopeMismatches } from '../support/css-scopes.ts';

test("the CSS export, after the tokens' sheet, gives the edited values in every nested theme", async ({
  page,
}) => {
  const system = await loadTokens({ tokens: 'stories/tokens' });
  const edit = (path, theme, value) => ({ ...definitionAt(system, path, theme), value });
  const edits = [
    edit('color.accent.$root', { mode: 'dark' }, 'rgb(255 0 0 / 0.5)'),
    edit('color.text.$root', { mode: 'light' }, '{palette.red.900}'),
    edit('text.heading', {}, { fontFamily: 'Georgia', fontSize: '{font.size.xs}' }),
    edit('space.4', {}, '3px'),
  ];
  const edited = withEdits(system, edits);
  expect(
    await scopeMismatches(
      page,
      edited,
      toCss(system) + toPatchCss(system, withEdits(system, edits)),
    ),
  ).toEqual([]);
});
