import React, { type ReactNode } from 'react';
import { ThemeGrid, useTokenscopeData } from '../../src/react/internal.ts';
import type { Theme } from '../../src/tokens/model.ts';
import { readMatrixAxes } from '../../src/tokens/themes.ts';
import { Block } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps } from '../ui/frame/BlockHeader.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { WrongProps } from '../ui/frame/WrongProps.tsx';
import { usePageType } from '../ui/hooks/use-page-type.ts';
import { Styles } from '../ui/styles.tsx';
import css from './theme-matrix.css?inline';

export interface ThemeMatrixProps extends HeaderProps {
  /** One axis, or two: then the first makes the rows. @default the toolbar's first axis */
  axes?: string | readonly string[];
  /** In px: cells wrap rather than get narrower. @default 200 */
  minCellWidth?: number;
  /** A function gets the theme of each cell. */
  children?: ReactNode | ((axes: Theme) => ReactNode);
}

/**
 * Its children once per context of one or two axes. The other axes follow the toolbar.
 *
 * @example
 * <ThemeMatrix axes={['mode', 'brand']}><Button>Save</Button></ThemeMatrix>
 */
export function ThemeMatrix(props: ThemeMatrixProps) {
  const { title, caption, className, children } = props;
  const cells = usePageType();
  const system = useTokenscopeData();
  const all = system?.axes ?? [];
  const names = props.axes ?? all.find(({ hidden }) => !hidden)?.name;
  const { axes, problem } = readMatrixAxes(all, names, 'axes');
  return (
    <div className={className} data-tokenscope-block="ThemeMatrix">
      <Styles own={css} />
      {(title || caption || problem) && (
        <Block name="ThemeMatrixHeader">
          <BlockHeader title={title} caption={caption} />
          {!system && <NoTokens catalog={undefined} selection={{}} />}
          {system && problem && <WrongProps block="ThemeMatrix">{problem}</WrongProps>}
        </Block>
      )}
      {/* Outside the frame, whose type and box sizing would reach the user's components. */}
      <div className="tks-theme-matrix sb-unstyled" ref={cells}>
        {!problem && (
          <ThemeGrid
            axes={axes}
            minWidth={props.minCellWidth ?? 200}
            render={typeof children === 'function' ? children : () => children}
          />
        )}
      </div>
    </div>
  );
}
