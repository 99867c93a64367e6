import type { Axis, Theme, TokenValues } from '../../tokens/model.ts';
import { singleSwitches } from '../../tokens/themes.ts';
import { warnOfUnknown } from '../bindings/token-info.ts';
import { paintThemeColor, type ThemeTarget } from '../prepaint/first-paint.ts';
import { checkChoices, planOf } from '../store/plan.ts';
import type {
  ApplyEdits,
  Redraw,
  StoreTokens,
  ThemeStore,
  ThemeTokens,
  TokenMethods,
} from '../store/types.ts';

/** Tokens, with what it takes to keep a store in step with them. */
export interface LiveTokens extends ThemeTokens {
  override(values: TokenValues): LiveTokens;
  register(axis: string, context: string, values: TokenValues): LiveTokens;
  /** `axes` with the registered contexts. */
  withContexts(axes: readonly Axis[]): Axis[];
  /** These tokens with an editor's edits, in place of any earlier ones. */
  edit(apply: ApplyEdits | undefined): LiveTokens;
  /** Hot reload: `update` tells the listeners, which then take `latest()`. */
  onUpdate(listener: () => void): () => void;
  latest(): LiveTokens;
}

/** Through the CSSOM, which a content security policy allows where it forbids style text. */
function paintVariables({ style }: ThemeTarget, variables: Record<string, string>): () => void {
  const before = Object.keys(variables).map((name) => ({
    name,
    value: style.getPropertyValue(name),
  }));
  for (const [name, value] of Object.entries(variables)) style.setProperty(name, value);
  return () => before.forEach(({ name, value }) => style.setProperty(name, value));
}

/** Writes what differs from the stylesheet, and the theme colour. Returns the way back. */
function paintTokens(tokens: ThemeTokens, target: ThemeTarget, theme: Theme, themeColor?: string) {
  const undoVariables = paintVariables(target, tokens.changes(theme));
  const color = themeColor && tokens.resolve(theme).get(themeColor)?.value;
  if (themeColor && !color) warnOfUnknown(tokens.system, themeColor);
  const undoColor = color ? paintThemeColor(target.ownerDocument, color) : undefined;
  return () => {
    undoVariables();
    undoColor?.();
  };
}

/** Gives `store` its token methods. They come with the tokens, so a store without any stays small. */
export function attachTokens(first: LiveTokens, store: ThemeStore, redraw: Redraw): StoreTokens {
  let tokens = first.latest();
  let unpaint: (() => void) | undefined;
  const active = () => tokens.resolve(store.get().resolved);
  const stopReloads = tokens.onUpdate(() => {
    tokens = tokens.latest();
    redraw(store.axes);
  });
  const methods: TokenMethods = {
    getToken: (path) => active().get(path),
    getAllTokens: () => structuredClone(Object.fromEntries(active())),
    getVariableName: (path) => tokens.variableOf(path),
    prefetch(...themes) {
      const plan = planOf({}, store.axes);
      for (const theme of themes.length ? themes : singleSwitches(store.axes))
        tokens.resolve({ ...store.get().resolved, ...checkChoices(plan.axes, theme) });
    },
    register(axis, context, values) {
      tokens = tokens.register(axis, context, values);
      redraw(tokens.withContexts(store.axes));
    },
    override(values = {}) {
      tokens = tokens.override(values);
      redraw(store.axes);
    },
    edit(apply) {
      tokens = tokens.edit(apply);
      redraw(store.axes);
    },
  };
  Object.assign(store, methods);
  Object.defineProperty(store, 'tokens', { get: () => tokens, enumerable: true });
  return {
    paint(target, themeColor) {
      unpaint?.();
      unpaint = paintTokens(tokens, target, store.get().resolved, themeColor);
    },
    stop() {
      stopReloads();
      unpaint?.();
      unpaint = undefined;
    },
  };
}
