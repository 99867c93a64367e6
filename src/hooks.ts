export { useToken } from './react/use-token.ts';
export type { TokenInfo } from './runtime/bindings/token-info.ts';
export type { ThemeAxes, TokenPath } from './tokens/registry.ts';
