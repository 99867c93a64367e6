import { type Context, createContext, useContext, useSyncExternalStore } from 'react';
import type { ColorFormat } from '../color/format.ts';
import { type Ambient, getAmbient, subscribeToAmbient } from '../runtime/ambient.ts';
import type { Theme, TokenSystem } from '../tokens/model.ts';
import { themeId } from '../tokens/theme-id.ts';

export const TokenscopeDataContext = createContext<TokenSystem | undefined>(undefined);
export const ActiveAxesContext = createContext<Theme | undefined>(undefined);
export const ColorFormatContext = createContext<ColorFormat | undefined>(undefined);
export const PreviewsContext = createContext<Ambient['previews']>(undefined);

/** Selects from the nearest provider's value, or else Storybook's: decorators don't reach an MDX page. */
export function useProvided<Key extends keyof Ambient, Selected>(
  context: Context<Ambient[Key] | undefined>,
  key: Key,
  select: (value: Ambient[Key]) => Selected,
): Selected {
  const provided = useContext(context);
  const read = () => select(provided ?? getAmbient()[key]);
  return useSyncExternalStore(subscribeToAmbient, read, read);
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
