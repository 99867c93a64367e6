// What both the terminal and the toolbar say about a Storybook's set-up.

export const REGISTRATION_ADVICE =
  'A CSF Next preview must list Tokenscope itself. In .storybook/preview, add ' +
  "import tokenscope from 'tokenscope' and definePreview({ addons: [tokenscope()] }).";

/** `mark` is what both write, such as `the class "dark"`. */
export const rivalAdvice = (mark: string): string =>
  `Other code sets ${mark} too, so it and the Tokenscope toolbar undo each other. ` +
  'If that is @storybook/addon-themes, remove its withThemeByClassName or withThemeByDataAttribute ' +
  'decorator from .storybook/preview, and the addon from .storybook/main.';
