import type { ColorFormat } from '../../color/format.ts';
import type { Observable } from '../../data/observable.ts';
import type { Axis, Preset, Theme, TokenSystem, UsageState } from '../../tokens/model.ts';
import type { Place } from '../../tokens/values.ts';
import type { ThemeState, ThemeStore, ThemeTokens } from '../store/types.ts';

/** What it takes to make an element a theme scope. */
export interface Setup {
  axes: readonly Axis[];
  cssVarPrefix?: string;
  tokens?: ThemeTokens;
}

/** The token that the page's address names, as `&token=<path>`. */
interface TokenAddress {
  get: () => string | undefined;
  /** Adds a step to the browser's history. */
  go: (path: string | undefined) => void;
  /** The link to a token on this page. */
  of: (path: string) => string;
  /** Hears of Back and Forward. */
  subscribe: (listener: () => void) => () => void;
}

/** Where tokens are used, and what Storybook can do with that. */
interface UsageSource extends Observable<UsageState> {
  /** The address of a story. */
  linkTo: (id: string) => string;
  /** These two need Storybook's manager. */
  goTo?: (id: string) => void;
  filterSidebar?: (path: string) => void;
}

/** What hooks and blocks show when no provider is above them. */
export interface Ambient {
  system?: TokenSystem;
  /** The page's theme, with a context for every axis. */
  theme: Theme;
  colorFormat: ColorFormat;
  /** From `parameters.tokenscope.previews`. */
  previews?: Readonly<Record<string, unknown>>;
  /** In Storybook, its `set` and `reset` move the toolbar. New tokens bring a new store. */
  store?: ThemeStore;
  state?: ThemeState;
  presets?: readonly Preset[];
  setup?: Setup;
  address?: TokenAddress;
  usage?: UsageSource;
  /** Only in dev. It takes a place in the project, or a token, and rejects where the server refuses. */
  openInEditor?: (target: Place | { path: string; theme: Theme }) => Promise<void>;
}

// Only Storybook's preview writes here, so on a server it stays empty and requests share nothing.
let ambient: Ambient = { theme: {}, colorFormat: 'hex' };
const listeners = new Set<() => void>();

export function getAmbient(): Ambient {
  return ambient;
}

export function setAmbient(change: Partial<Ambient>): void {
  ambient = { ...ambient, ...change };
  for (const listener of listeners) listener();
}

export function subscribeToAmbient(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}
