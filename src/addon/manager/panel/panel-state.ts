import type { ColorFormat } from '../../../color/format.ts';
import { type Edit, type EditSession, withEdits } from '../../../editor/internal.ts';
import type { Axis, Theme, TokenData, TokenSystem } from '../../../tokens/model.ts';
import { createSystem } from '../../../tokens/system.ts';
import { contextOf } from '../../../tokens/themes.ts';

/** What every view of the panel draws from. */
export interface PanelState {
  /** Without the edits. */
  original: TokenSystem;
  edited: TokenSystem;
  edits: readonly Edit[];
  theme: Theme;
  format: ColorFormat;
  session: EditSession;
}

/** After a token file is saved, the theme and the data arrive apart and may name different contexts. */
export function knownTheme(axes: readonly Axis[], theme: Theme): Theme {
  return Object.fromEntries(
    axes.map((axis) => {
      const context = contextOf(axis, theme);
      return [axis.name, axis.contexts.includes(context) ? context : axis.default];
    }),
  );
}

export function panelStateOf(
  data: TokenData,
  theme: Theme,
  format: ColorFormat,
  edits: readonly Edit[],
  session: EditSession,
): PanelState {
  const original = createSystem(data);
  return { original, edited: withEdits(original, edits), edits, theme, format, session };
}
