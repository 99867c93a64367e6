// What comments say of the tokens in CSS, Sass and Less.
import { expect, test } from 'vitest';
import { loadFiles, messagesOf } from '../support/project.ts';

const load = (files) => loadFiles(files, { tokens: Object.keys(files)[0] });

test.each([
  ['css', ':root {', '--', '}'],
  ['scss', '', '$', ''],
  ['less', '', '@', ''],
])('annotations in %s give categories, types and presenters', async (ending, open, sign, close) => {
  const system = await load({
    [`a.${ending}`]: `${open}
/**
 * @tokens Brand colours
 * @presenter Color
 */
${sign}ink: #111; /* For text */
${sign}round: 0; /* Corners @presenter BorderRadius */
/** @tokens Type
 * @presenter FontWeight */
${sign}strong: 700;
/* @tokens-end */
${sign}loose: 700;
${close}`,
  });
  const facts = [...system.resolve().values()].map(
    ({ path, type, category, presenter, description }) => [
      path,
      type,
      category,
      presenter,
      description,
    ],
  );
  expect(facts).toEqual([
    ['ink', 'color', 'Brand colours', 'Color', 'For text'],
    ['round', 'dimension', 'Brand colours', 'BorderRadius', 'Corners'],
    ['strong', 'fontWeight', 'Type', 'FontWeight', undefined],
    ['loose', 'number', undefined, undefined, undefined],
  ]);
});

test('a missing image and a misspelt presenter are warnings', async () => {
  const system = await load({
    'a.scss': `$gone: url("./gone.png");
$ink: #111; // @presenter Colour
$body: 16px; // @presenter fontsize`,
  });
  expect(messagesOf(system)).toContain('gone names ./gone.png, which does not exist');
  expect(messagesOf(system)).toContain('Did you mean "Color"?');
  expect(system.resolve().get('body').presenter).toBe('FontSize');
});
