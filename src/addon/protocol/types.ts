import type { ColorFormat } from '../../color/format.ts';
import type { TokenscopeConfig } from '../../sources/index.ts';
import type { ThemeAxes } from '../../tokens/model.ts';

/** The addon's `options` in `.storybook/main.ts`. */
export interface TokenscopeOptions {
  /** The config itself. Its paths start at the folder that holds `.storybook`. */
  config?: TokenscopeConfig;
  /** A config file, which is watched. */
  configPath?: string;
}

export interface TokenscopeParameters {
  /** Pins a story's theme, whatever the toolbar says. */
  tokenscope?: {
    /** A context per axis. Omitted axes take their defaults, or follow `theme`. */
    axes?: ThemeAxes;
    /** A composed id, such as `dark-moss`, or the name of a preset. */
    theme?: string;
    /** Renders the story once per context of one axis, or of two. `false` turns it off. */
    matrix?: string | readonly string[] | false;
    /** Writes no theme attributes for this story. */
    disable?: boolean;
    /** Token type → a React component that draws it in every block. */
    previews?: Record<string, object>;
  };
}

export interface TokenscopeGlobals {
  /** A context per axis. */
  tokenscopeAxes?: Record<string, string>;
  /** A composed id, read for the axes that `tokenscopeAxes` omits. */
  tokenscopeTheme?: string;
  /** How colours are printed. The CSS never changes. */
  tokenscopeColorFormat?: ColorFormat;
}

/** What the addon adds to the types of a CSF Next preview. */
export interface TokenscopeTypes {
  parameters: TokenscopeParameters;
  globals: TokenscopeGlobals;
}
