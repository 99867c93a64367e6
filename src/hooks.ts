export { useToken } from './react/internal.ts';
export type { TokenInfo } from './runtime/internal.ts';
export type { ThemeAxes, TokenPath } from './tokens/model.ts';
