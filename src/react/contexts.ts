import { type Context, createContext, useContext, useSyncExternalStore } from 'react';
import type { ColorFormat } from '../color/format.ts';
import {
  type Ambient,
  getAmbient,
  type Setup,
  subscribeToAmbient,
  type ThemeStore,
} from '../runtime/internal.ts';
import type { Theme, TokenSystem } from '../tokens/model.ts';
import { themeId } from '../tokens/themes.ts';

/** Where hooks read the theme: a provider's store, or else Storybook's toolbar. */
export interface Source extends Pick<ThemeStore, 'set' | 'reset'> {
  get: () => Ambient;
  /** What a server renders, and so what hydration must start from. */
  getOnServer: () => Ambient;
  subscribe: (listener: () => void) => () => void;
}

export const toolbar: Source = {
  get: getAmbient,
  getOnServer: getAmbient,
  subscribe: subscribeToAmbient,
  set: (change) => getAmbient().store?.set(change),
  reset: () => getAmbient().store?.reset(),
};

// Its value never changes: a new one would make React drop server HTML that it has yet to hydrate.
export const SourceContext = createContext<Source | undefined>(undefined);
export const NonceContext = createContext<string | undefined>(undefined);
export const SetupContext = createContext<Setup | undefined>(undefined);
export const TokenscopeDataContext = createContext<TokenSystem | undefined>(undefined);
export const ActiveAxesContext = createContext<Theme | undefined>(undefined);
export const ColorFormatContext = /* @__PURE__ */ createContext<ColorFormat | undefined>(undefined);
export const PreviewsContext = /* @__PURE__ */ createContext<Ambient['previews']>(undefined);

/** Decorators don't reach an MDX page, so Storybook's state is not a context. */
export function useSource(): Source {
  return useContext(SourceContext) ?? toolbar;
}

/** Renders again when the selected part of the source changes. */
export function useSelected<Selected>(select: (from: Ambient) => Selected): Selected {
  const { subscribe, get, getOnServer } = useSource();
  return useSyncExternalStore(
    subscribe,
    () => select(get()),
    () => select(getOnServer()),
  );
}

/** Selects from the nearest scope's value, or else the source's. */
export function useProvided<Key extends keyof Ambient, Selected>(
  context: Context<Ambient[Key] | undefined>,
  key: Key,
  select: (value: Ambient[Key]) => Selected,
): Selected {
  const provided = useContext(context);
  return useSelected((from) => select(provided ?? from[key]));
}

const whole = <Value>(value: Value) => value;

/** The project's tokens, or nothing where neither the addon nor a provider supplies them. */
export function useTokenscopeData(): TokenSystem | undefined {
  return useProvided(TokenscopeDataContext, 'system', whole);
}

/** The context of each axis here: `{ mode: 'dark', brand: 'moss' }`. */
export function useActiveAxes(): Theme {
  return useProvided(ActiveAxesContext, 'theme', whole);
}

/** The composed id of the theme here: `dark-moss`. */
export function useActiveTheme(): string {
  return themeId(useTokenscopeData()?.axes ?? [], useActiveAxes());
}

/** The format that colours are printed in. */
export function useColorFormat(): ColorFormat {
  return useProvided(ColorFormatContext, 'colorFormat', whole);
}

/** The user's own previews, by token type. They may come from untyped parameters. */
export function usePreviews(): Ambient['previews'] {
  return useProvided(PreviewsContext, 'previews', whole);
}

/** The axes and tokens here, with the overrides of the scopes around. */
export function useSetup(): Setup | undefined {
  return useProvided(SetupContext, 'setup', whole);
}
