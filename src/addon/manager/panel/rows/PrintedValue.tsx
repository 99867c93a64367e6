import { AlertIcon } from '@storybook/icons';
import React from 'react';
import { styled } from 'storybook/theming';
import type { ColorFormat } from '../../../../color/format.ts';
import type { Token } from '../../../../tokens/model.ts';
import { OUT_OF_GAMUT, printValue } from '../../../../tokens/values.ts';

const Mark = styled.span(({ theme }) => ({
  marginRight: 4,
  color: theme.color.warning,
  svg: { display: 'inline', width: 11, height: 11, verticalAlign: -1 },
}));

/** A token's value in the toolbar's colour format, with a mark where that cannot hold it. */
export function PrintedValue({ token, format }: { token: Token; format: ColorFormat }) {
  const printed = printValue(token, format);
  return (
    <>
      {printed?.outOfGamut && (
        <Mark role="img" aria-label={OUT_OF_GAMUT} title={OUT_OF_GAMUT}>
          <AlertIcon aria-hidden />
        </Mark>
      )}
      {printed?.text}
    </>
  );
}
