// A bundler can take seconds to compile a saved Sass or Less file, and until then the page has the old values.
import { isRoundedHsl } from '../../color/rounded.ts';
import { type Edit, themesOf, withEdits } from '../../editor/internal.ts';
import { toPreviewPatchCss } from '../../emit/index.ts';
import { languageOf } from '../../text/style-files.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { sameValue } from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';

/** No bundler says when it is done, so this is longer than any should need. */
const HOLD_MS = 20_000;

/** Some edits, and the tokens that they were made on. */
interface Edited {
  base: TokenSystem;
  edits: readonly Edit[];
}

/** Those edits of compiled tokens whose values `saved` has. */
function savedIn(saved: TokenSystem, { base, edits }: Edited): Edit[] {
  return edits.filter((edit) => {
    const [region] = themesOf(base, edit);
    const theme = region && spaceOf(base).themeIn(region);
    const [old, wanted, now] = [base, withEdits(base, edits), saved].map(
      (system) => theme && system.tokenIn(edit.path, theme),
    );
    if (!old || !wanted || !now || !languageOf(old.file) || sameValue(old, now)) return false;
    return sameValue(wanted, now) || isRoundedHsl(now.value, wanted.value);
  });
}

/** Keeps the CSS of saved edits for a while, as long as the files agree with it. `onEnd` hears when the time is up. */
export function holdSavedEdits(onEnd: () => void) {
  const held = new Set<Edited>();
  return {
    /** Call it with each new state of the files, and with what was shown before it. */
    follow(saved: TokenSystem, shown: Edited): void {
      for (const one of held) one.edits = savedIn(saved, one);
      const added = { base: shown.base, edits: savedIn(saved, shown) };
      if (added.edits.length === 0) return;
      held.add(added);
      setTimeout(() => {
        held.delete(added);
        onEnd();
      }, HOLD_MS);
    },
    css: (): string =>
      [...held]
        .filter(({ edits }) => edits.length > 0)
        .map(({ base, edits }) => toPreviewPatchCss(base, withEdits(base, edits)))
        .join(''),
  };
}
