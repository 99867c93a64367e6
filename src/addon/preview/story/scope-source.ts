import type { ColorFormat } from '../../../color/format.ts';
import { type Ambient, getAmbient, stableTheme } from '../../../runtime/internal.ts';
import type { Theme, TokenSystem } from '../../../tokens/model.ts';
import { createSystem } from '../../../tokens/system.ts';
import { resolveChoices } from '../../../tokens/themes.ts';
import type { Page } from '../page.ts';
import { type Inputs, readPreviews, readSelection } from '../selection.ts';

/** The theme of one story, which on a docs page may differ from its neighbours'. */
export interface Scope {
  system: TokenSystem;
  theme: Theme;
  /** It is the theme of the page around it. */
  inherits: boolean;
  colorFormat: ColorFormat;
  /** The variables that the store overrides, which a scope would otherwise declare afresh. */
  overrides?: Record<string, string>;
  previews: Ambient['previews'];
}

/**
 * A getter for a story's scope, for `useSyncExternalStore`. It gives the same object until the
 * ambient state changes, and the same `theme` in it for as long as the contexts are the same.
 * `change` holds the contexts of a matrix cell.
 */
export function scopeSource(page: Page, inputs: Inputs, change: Theme = {}): () => Scope {
  let last: { ambient: Ambient; scope: Scope } | undefined;
  return () => {
    const ambient = getAmbient();
    if (last?.ambient === ambient) return last.scope;
    const data = page.data();
    const { selected, pinned, colorFormat } = readSelection(data, { ...inputs, ...page.user() });
    const choices = { ...selected, ...page.pending(), ...pinned, ...change };
    const resolved = resolveChoices(data.axes, choices, page.preferred());
    const theme = stableTheme(last?.scope.theme, stableTheme(ambient.theme, resolved));

    last = {
      ambient,
      scope: {
        system: createSystem(data),
        theme,
        inherits: stableTheme(ambient.theme, theme) === ambient.theme,
        colorFormat,
        overrides: ambient.setup?.tokens?.changes(theme),
        previews: readPreviews(inputs.parameters),
      },
    };
    return last.scope;
  };
}
