import type {
  Axis,
  ColorScheme,
  Preset,
  Theme,
  ThemeAxes,
  Token,
  TokenPath,
  TokenSystem,
  TokenValues,
} from '../../tokens/model.ts';
import type { ThemeTarget } from '../prepaint/first-paint.ts';

/** As in the config, with `contexts` as a list. With `system` queries, `default` may be `'system'`. */
export type StoreAxis = Omit<Axis, 'name' | 'default' | 'contexts'> & {
  contexts: readonly string[];
  default?: string;
};

/** Where the user's choice is kept. Any method may be async, or throw. */
export interface StorageAdapter {
  getItem(key: string): string | null | undefined | Promise<string | null | undefined>;
  setItem(key: string, value: string): void | Promise<void>;
  removeItem?(key: string): void | Promise<void>;
  /** Calls `onChange` when the item changes elsewhere, until the returned function is called. */
  subscribe?(key: string, onChange: () => void): () => void;
}

/** The tokens of a theme module. The code that reads them comes with them, so a store without any stays small. */
export interface ThemeTokens {
  readonly system: TokenSystem;
  /** These tokens with some values replaced in every theme, in place of any earlier overrides. Throws on a wrong path or value. */
  override(values: TokenValues): ThemeTokens;
  /** These tokens with a context added or replaced. */
  register(axis: string, context: string, values: TokenValues): ThemeTokens;
  /** Variable → value, for all in which `theme` differs from the stylesheet that was built. */
  changes(theme: Theme): Record<string, string>;
  /** As `system.resolve`, but axes that the tokens don't have are ignored. */
  resolve(theme: Theme): ReadonlyMap<string, Token>;
  /** `--name`, whether or not the active theme has the token. */
  variableOf(path: string): string;
  /** @internal The prefix that the tokens were built with. Throws if `given` is another. */
  checkPrefix(given: string | undefined): string | undefined;
  /** @internal As `override`, but on top of the earlier overrides. */
  overrideMore(values: TokenValues): ThemeTokens;
  /** @internal Gives a store its token methods. */
  attach(store: ThemeStore, redraw: Redraw): StoreTokens;
  /** @internal Script text that sets the theme colour, given an expression for the resolved theme. */
  colorScript(path: string, resolved: string): string;
  /** @internal The system that an editor's edits refer to: with registered contexts, and nothing else. */
  editable(): TokenSystem;
  /** @internal Hot reload: replaces the tokens in every store that has them. */
  update(json: string): void;
}

export interface ThemeStoreOptions {
  /** By name, or as a theme module lists them. By default one axis `theme`: light, dark or system. */
  axes?: Readonly<Record<string, StoreAxis>> | readonly (StoreAxis & { name: string })[];
  presets?: readonly Preset[];
  /** With `tokens`, it is theirs, and another one throws. */
  cssVarPrefix?: string;
  /** From the theme module. Token look-ups need it. */
  tokens?: ThemeTokens;
  /** The element that gets the theme's attributes: `<html>` unless given, none for `null`. */
  target?: ThemeTarget | null;
  /** The user's choice as the server knows it. It comes before the stored one. */
  initial?: Partial<Theme> | null;
  /** Contexts that show whatever the user chose. */
  forced?: Partial<Theme> | null;
  /** `'local'` unless given. */
  storage?: 'local' | 'session' | 'cookie' | 'memory' | StorageAdapter;
  /** `'theme'` unless given. */
  storageKey?: string;
  /** Set to `false` to leave the target's `color-scheme` alone. */
  colorScheme?: boolean;
  /** The token whose value `<meta name="theme-color">` gets. */
  themeColor?: TokenPath;
  /** Suppresses CSS transitions during a switch. */
  disableTransitions?: boolean;
  /** Called when the user changes a choice in this page, with all of the choices. */
  onChange?: (selected: Theme) => void;
}

/** A new object after each change. Its members keep their identity for as long as they say the same. */
export interface ThemeState {
  /** What was chosen, by axis: a context, or `'system'`. */
  selected: Theme;
  /** What the DOM shows, by axis. */
  resolved: Theme;
  /** What the media queries prefer, for the axes that have some. */
  system: Theme;
  forced: Theme;
}

/** A context, or `'system'`, for some axes. */
export type ThemeChoices = OrSystem<ThemeAxes>;
type OrSystem<Axes> = { readonly [Name in keyof Axes]?: Axes[Name] | 'system' };

/** These throw in a store that has no `tokens`. */
export interface TokenMethods {
  getToken(path: TokenPath): Token | undefined;
  /** A copy, by path. */
  getAllTokens(): Record<string, Token>;
  /** `--name` */
  getVariableName(path: TokenPath): string;
  /** Resolves themes ahead of a switch. Omitted axes are as they are now. With no themes, those one switch away. */
  prefetch(...themes: ThemeAxes[]): void;
  register(axis: string, context: string, values: TokenValues): void;
  /** Replaces the overrides of single tokens. With no values, there are none again. */
  override(values?: TokenValues): void;
  /** @internal Replaces an editor's edits, which lie over the overrides. */
  edit?(apply: ApplyEdits | undefined): void;
}

export interface ThemeStore extends TokenMethods {
  /** With any registered contexts. */
  readonly axes: readonly Axis[];
  readonly presets: readonly Preset[];
  /** With any registered contexts and overrides. */
  readonly tokens?: ThemeTokens;
  /** @internal */
  readonly cssVarPrefix: string | undefined;
  /** @internal What it was made from. */
  readonly options: ThemeStoreOptions;
  /** The scheme of the resolved theme, if any axis tells. */
  readonly colorScheme: ColorScheme | undefined;
  get(): ThemeState;
  /** Chooses contexts, or a preset by name. Other axes stay as they are. Throws on an unknown name. */
  set(change: ThemeChoices | string | ((selected: Theme) => ThemeChoices)): void;
  /** Forgets the user's choices. */
  reset(): void;
  /** Replaces the forced contexts. */
  force(forced?: Partial<Theme> | null): void;
  /** Calls `listener` now and after each change, as Svelte expects, until the returned function is called. */
  subscribe(listener: (state: ThemeState) => void): () => void;
  /** Removes every listener, and what the store wrote to its target. */
  destroy(): void;
}

/** Lays edits over `system`. They name the definitions of `editable`, which it was made from. */
export type ApplyEdits = (system: TokenSystem, editable: TokenSystem) => TokenSystem;

/** What a store calls on its tokens. */
export interface StoreTokens {
  paint(target: ThemeTarget, themeColor?: string): void;
  /** Stops following hot reloads, and takes back what was painted. */
  stop(): void;
}

/** Has a store paint again and tell its subscribers, with these axes. */
export type Redraw = (axes: readonly Axis[]) => void;
