import type { ColorFormat } from '../../../color/format.ts';
import { type Ambient, getAmbient } from '../../../runtime/bindings/ambient.ts';
import type { ScopeMarks } from '../../../runtime/attribute-writer.ts';
import { stableTheme } from '../../../runtime/bindings/same-theme.ts';
import { resolveChoices } from '../../../runtime/store/system-choice.ts';
import type { Theme } from '../../../tokens/model.ts';
import { themeAttributes } from '../../../tokens/themes/attributes.ts';
import type { Page } from '../page.ts';
import { type Inputs, readPreviews, readSelection } from '../selection.ts';

/** The theme of one story, which on a docs page may differ from its neighbours'. */
export interface Scope {
  theme: Theme;
  colorFormat: ColorFormat;
  marks: ScopeMarks;
  /** The variables that the store overrides, which a scope would otherwise declare afresh. */
  overrides?: Record<string, string>;
  previews: Ambient['previews'];
}

/**
 * A getter for a story's scope. The ambient state changes with the tokens and the media queries,
 * and the result stays the same object until it does. It keeps the page's theme object, or
 * its own last one, for as long as that says the same.
 */
export function scopeSource(page: Page, inputs: Inputs): () => Scope {
  let cached: { ambient: Ambient; scope: Scope } | undefined;
  return () => {
    const ambient = getAmbient();
    if (cached?.ambient === ambient) return cached.scope;
    const data = page.data();
    const { selected, pinned, colorFormat } = readSelection(data, inputs);
    const choices = { ...selected, ...page.pending(), ...pinned };
    const resolved = resolveChoices(data.axes, choices, page.preferred());
    const theme = stableTheme(cached?.scope.theme, stableTheme(ambient.theme, resolved));
    const marks = themeAttributes(data.axes, data.settings.cssVarPrefix, theme);
    cached = {
      ambient,
      scope: {
        theme,
        colorFormat,
        marks,
        overrides: ambient.setup?.tokens?.changes(theme),
        previews: readPreviews(inputs.parameters),
      },
    };
    return cached.scope;
  };
}
