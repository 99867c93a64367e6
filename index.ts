import type { PreviewAddon } from 'storybook/internal/csf';
// Only a bundler with our plugin can load the preview, so elsewhere this is a stand-in for it.
import * as annotations from '#tokenscope-preview';
import type { TokenscopeTypes } from './src/addon/protocol/types.ts';

export {
  ADDON_ID,
  AXES_GLOBAL_KEY,
  COLOR_FORMAT_GLOBAL_KEY,
  GLOBAL_KEY,
  PARAM_KEY,
} from './src/addon/protocol/ids.ts';
export type {
  TokenscopeGlobals,
  TokenscopeOptions,
  TokenscopeParameters,
  TokenscopeTypes,
} from './src/addon/protocol/types.ts';
export { VIRTUAL_MODULE_ID } from './src/bundlers/modules.ts';

/**
 * The addon for a CSF Next preview. It also needs its entry in `.storybook/main.ts`.
 *
 * @example
 * export default definePreview({ addons: [addonDocs(), tokenscope()] });
 */
export default function tokenscope(): PreviewAddon<TokenscopeTypes> {
  return annotations;
}
