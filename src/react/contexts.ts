import { type Context, createContext, useContext, useSyncExternalStore } from 'react';
import type { ColorFormat } from '../color/format.ts';
import { type Ambient, getAmbient, subscribeToAmbient } from '../runtime/ambient.ts';
import type { Theme, TokenSystem } from '../tokens/model.ts';

export const TokenscopeDataContext = createContext<TokenSystem | undefined>(undefined);
export const ActiveAxesContext = createContext<Theme | undefined>(undefined);
export const ColorFormatContext = createContext<ColorFormat | undefined>(undefined);

/** The nearest provider's value, or else Storybook's: decorators don't reach an MDX page. */
function useProvided<Key extends keyof Ambient>(
  context: Context<Ambient[Key] | undefined>,
  key: Key,
): Ambient[Key] {
  const provided = useContext(context);
  const read = () => provided ?? getAmbient()[key];
  return useSyncExternalStore(subscribeToAmbient, read, read);
}

/** The project's tokens, or nothing where neither the addon nor a provider supplies them. */
export function useTokenscopeData(): TokenSystem | undefined {
  return useProvided(TokenscopeDataContext, 'system');
}

/** The context of each axis here: `{ mode: 'dark', brand: 'moss' }`. */
export function useActiveAxes(): Theme {
  return useProvided(ActiveAxesContext, 'theme');
}

/** The format that colours are printed in. */
export function useColorFormat(): ColorFormat {
  return useProvided(ColorFormatContext, 'colorFormat');
}
