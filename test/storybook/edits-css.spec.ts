import { expect, test } from '@playwright/test';
import { withEdits } from '../../src/addon/manager/edits/apply.ts';
import { definitionAt } from '../../src/addon/protocol/edits.ts';
import { exportCss } from '../../src/addon/manager/edits/export.ts';
import { loadTokens, toCss } from '../../src/node.ts';
import { createSystem } from '../../src/tokens/system/create.ts';
import { scopeMismatches } from '../support/css-scopes.ts';

test("the CSS export, after the tokens' sheet, gives the edited values in every nested theme", async ({
  page,
}) => {
  const system = await loadTokens({ tokens: 'stories/tokens' });
  const edit = (path, theme, value) => ({ ...definitionAt(system.data, path, theme), value });
  const edits = [
    edit('color.accent.$root', { mode: 'dark' }, 'rgb(255 0 0 / 0.5)'),
    edit('color.text.$root', { mode: 'light' }, '{palette.red.900}'),
    edit('text.heading', {}, { fontFamily: 'Georgia', fontSize: '{font.size.xs}' }),
    edit('space.4', {}, '3px'),
  ];
  const edited = createSystem(withEdits(system.data, edits));
  expect(
    await scopeMismatches(page, edited, toCss(system) + exportCss(system.data, edits)),
  ).toEqual([]);
});
