declare global {
  /** Empty until `.tokenscope/tokens.d.ts` fills it with the project's names. */
  interface TokenscopeRegistry {}
}

/** The path of one of the project's tokens, or any string without the generated types. */
export type TokenPath = TokenscopeRegistry extends { path: infer Path extends string }
  ? Path
  : string;

/** A context for some of the project's axes, or any names without the generated types. */
export type ThemeAxes = TokenscopeRegistry extends {
  axes: infer Axes extends Record<keyof Axes, string>;
}
  ? Readonly<Partial<Axes>>
  : Readonly<Record<string, string>>;
