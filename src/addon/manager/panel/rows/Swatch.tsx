import React, { type ComponentType, createContext, useContext } from 'react';
import { styled } from 'storybook/theming';
import type { Token } from '../../../../tokens/model.ts';

type Drawn = Pick<Token, 'type' | 'value'> & Partial<Token>;

export type Thumbnail = ComponentType<{ token: Drawn }>;

/** The blocks' previews. They stand above the addon, so the manager's entry hands them down. */
export const ThumbnailContext = createContext<Thumbnail>(() => null);

const Tile = styled.span({ display: 'block', width: 24, height: 24 });

export function Swatch({ token }: { token: Drawn | undefined }) {
  const thumbnail = useContext(ThumbnailContext);
  return <Tile aria-hidden="true">{token && React.createElement(thumbnail, { token })}</Tile>;
}
