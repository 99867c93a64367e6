import type { TokenscopeConfig } from './sources/index.ts';

export type { AxisOptions, TokenscopeConfig } from './sources/index.ts';

/**
 * Types a `tokenscope.config.ts`.
 *
 * @example
 * export default defineConfig({ resolver: 'tokens/resolver.json' });
 */
export function defineConfig(config: TokenscopeConfig): TokenscopeConfig {
  return config;
}
