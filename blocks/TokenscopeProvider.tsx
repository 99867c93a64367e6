import React, { type ReactNode, useContext, useMemo } from 'react';
import type { ColorFormat } from '../src/color/format.ts';
import { toCss } from '../src/emit/index.ts';
import {
  ActiveAxesContext,
  ColorFormatContext,
  PreviewsContext,
  SetupContext,
  ThemeScope,
  TokenscopeDataContext,
  usePreviews,
  useTokenscopeData,
} from '../src/react/internal.ts';
import { createThemeTokens } from '../src/runtime/internal.ts';
import type { ThemeAxes, TokenData, TokenSystem } from '../src/tokens/model.ts';
import { createSystem } from '../src/tokens/system.ts';
import { completeTheme } from '../src/tokens/themes.ts';
import type { TokenPreviews } from './ui/previews/preview-props.ts';
import { SharedSheetContext, Styles } from './ui/styles.tsx';

export interface TokenscopeProviderProps {
  /** A system from `loadTokens`, or its `data`, which is JSON. In Storybook, the project's by default. */
  data?: TokenSystem | TokenData;
  /** The theme. Omitted axes are as around the provider; with `data`, at their defaults. */
  axes?: ThemeAxes;
  colorFormat?: ColorFormat;
  /** Token type → a component that draws it in every block. */
  previews?: TokenPreviews;
  children?: ReactNode;
}

function OwnTokens({ data, children }: { data: TokenSystem | TokenData; children: ReactNode }) {
  const { system, setup, css, defaults } = useMemo(() => {
    const made = 'resolve' in data ? data : createSystem(data);
    return {
      system: made,
      setup: {
        axes: made.axes,
        cssVarPrefix: made.data.settings.cssVarPrefix,
        tokens: createThemeTokens(made.data),
      },
      css: made.data.settings.injectCss === false ? '' : toCss(made),
      defaults: completeTheme(made.axes),
    };
  }, [data]);
  return (
    <TokenscopeDataContext.Provider value={system}>
      {/* As a child, React 18 would escape the sheet's quotes on a server. It cannot close the element. */}
      <style dangerouslySetInnerHTML={{ __html: css }} />
      <SetupContext.Provider value={setup}>
        <ActiveAxesContext.Provider value={defaults}>{children}</ActiveAxesContext.Provider>
      </SetupContext.Provider>
    </TokenscopeDataContext.Provider>
  );
}

/**
 * Gives blocks and hooks their tokens, theme, colour format or previews. With `data`, it also
 * mounts the tokens' CSS, so that they work outside Storybook.
 */
export function TokenscopeProvider({
  data,
  axes,
  colorFormat,
  previews,
  children,
}: TokenscopeProviderProps) {
  const outerSystem = useTokenscopeData();
  const outerFormat = useContext(ColorFormatContext);
  const outerPreviews = usePreviews();
  const allPreviews = useMemo(() => ({ ...outerPreviews, ...previews }), [outerPreviews, previews]);
  const startingFormat =
    data && !outerSystem ? ('resolve' in data ? data.data : data).settings.colorFormat : undefined;
  const content = (
    <ColorFormatContext.Provider value={colorFormat ?? outerFormat ?? startingFormat}>
      <PreviewsContext.Provider value={allPreviews}>
        {data || axes ? (
          <ThemeScope axes={axes} style={{ display: 'contents' }}>
            {children}
          </ThemeScope>
        ) : (
          children
        )}
      </PreviewsContext.Provider>
    </ColorFormatContext.Provider>
  );
  return (
    <>
      <Styles />
      <SharedSheetContext.Provider value>
        {data ? <OwnTokens data={data}>{content}</OwnTokens> : content}
      </SharedSheetContext.Provider>
    </>
  );
}
