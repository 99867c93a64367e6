import { type ColorFormat, displayColor, displayColorsIn } from '../../../color/format.ts';
import type { Theme, Token, TokenData, TokenSystem } from '../../../tokens/model.ts';
import { createSystem } from '../../../tokens/system/create.ts';
import { contextOf } from '../../../tokens/themes/choices.ts';
import { withEdits } from '../edits/apply.ts';
import type { Edit } from '../../protocol/edits.ts';
import type { EditSession } from '../edits/session-types.ts';
import type { View } from '../../protocol/status.ts';

/** What every view of the panel draws from. */
export interface Scene {
  /** Without the edits. */
  data: TokenData;
  original: TokenSystem;
  edited: TokenSystem;
  edits: readonly Edit[];
  theme: Theme;
  format: ColorFormat;
  session: EditSession;
}

const originals = new WeakMap<TokenData, TokenSystem>();

export function sceneOf(
  data: TokenData,
  view: View,
  edits: readonly Edit[],
  session: EditSession,
): Scene {
  const original = originals.get(data) ?? createSystem(data);
  originals.set(data, original);
  // After a token file is saved, the view and the data arrive apart and may name different contexts.
  const theme = Object.fromEntries(
    data.axes.map((axis) => {
      const context = contextOf(axis, view.resolved);
      return [axis.name, axis.contexts.includes(context) ? context : axis.default];
    }),
  );
  const edited = createSystem(withEdits(data, edits));
  return { data, original, edited, edits, theme, format: view.colorFormat, session };
}

export function valueText({ type, value }: Token, format: ColorFormat): string {
  return (type === 'color' ? displayColor : displayColorsIn)(value, format).text;
}
