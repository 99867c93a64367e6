// The types that narrow to a project's own names once its declarations are generated.

declare global {
  /** Empty until `.tokenscope/tokens.d.ts` fills it with the project's names. */
  interface TokenscopeRegistry {}
}

/** The path of one of the project's tokens, or any string without the generated types. */
export type TokenPath = TokenscopeRegistry extends { path: infer Path extends string }
  ? Path
  : string;

/** A token's path as blocks take it: `$root` may be left out. */
export type BlockPath = WithOrWithoutRoot<TokenPath>;
type WithOrWithoutRoot<Path> = Path extends `${infer Group}.$root` ? Path | Group : Path;

/** A context for some of the project's axes, or any names without the generated types. */
export type ThemeAxes = TokenscopeRegistry extends {
  axes: infer Axes extends Record<keyof Axes, string>;
}
  ? Readonly<Partial<Axes>>
  : Readonly<Record<string, string>>;

/** Token values by path, flat or nested: CSS text, a number, an `{alias}` or a DTCG value. */
export type TokenValues = Readonly<Record<string, unknown>>;
