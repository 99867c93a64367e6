import React, { type ComponentPropsWithoutRef, useMemo } from 'react';
import { useTokenscopeData } from '../../src/react/internal.ts';
import type { BlockPath } from '../../src/tokens/model.ts';
import { codeName } from '../../src/tokens/values.ts';
import type { TokenEntry } from '../data/entry.ts';
import { useCatalog } from '../data/use-catalog.ts';
import { Icon } from '../ui/frame/Icon.tsx';
import { NO_DATA } from '../ui/frame/NoTokens.tsx';
import { usePageType } from '../ui/hooks/use-page-type.ts';
import { Preview } from '../ui/previews/Preview.tsx';
import { Styles } from '../ui/styles.tsx';
import css from './swatch.css?inline';

export interface TokenSwatchProps extends ComponentPropsWithoutRef<'div'> {
  /** The entry to draw. It needs neither the addon nor a provider. */
  token?: TokenEntry;
  /** The path of one of the project's tokens, when there is no `token`. */
  path?: BlockPath;
  /** A class put around the preview, so that CSS which redefines the variable applies. */
  contextClass?: string;
}

/**
 * The preview of one token, painted from its live CSS variable.
 *
 * @example
 * <TokenSwatch path="color.text.default" />
 */
export function TokenSwatch({ token, path, contextClass, className, ...rest }: TokenSwatchProps) {
  const scope = usePageType();
  const system = useTokenscopeData();
  const catalog = useCatalog(useMemo(() => token && [token], [token]));
  const shown = token ? catalog?.tokens[0] : catalog?.find(path ?? '');

  function problem() {
    if (path === undefined) return 'TokenSwatch needs a path or a token.';
    if (!system || !catalog) return `No token data for "${path}". ${NO_DATA}`;
    return system.explainMissing(path);
  }

  return (
    <div
      data-tokenscope-block="TokenSwatch"
      className={className ? `tks-swatch ${className}` : 'tks-swatch'}
      title={shown && codeName(shown)}
      {...rest}
    >
      <Styles own={css} />
      <div className="tks-scope sb-unstyled" ref={scope}>
        {catalog && shown ? (
          <div className={contextClass}>
            <Preview catalog={catalog} token={shown} />
          </div>
        ) : (
          <span className="tks-swatch-problem">
            <Icon name="warning" />
            {problem()}
          </span>
        )}
      </div>
    </div>
  );
}
