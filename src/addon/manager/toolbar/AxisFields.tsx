import { ChevronSmallDownIcon, LockIcon } from '@storybook/icons';
import React, { Fragment, useId } from 'react';
import { styled } from 'storybook/theming';
import { own } from '../../../data/json.ts';
import { offersSystem, SYSTEM } from '../../../runtime/internal.ts';
import type { Axis, Theme } from '../../../tokens/model.ts';
import { contextOf } from '../../../tokens/themes.ts';
import type { View } from '../../protocol/status.ts';

const Grid = styled.div({
  display: 'grid',
  gridTemplateColumns: 'fit-content(45%) minmax(0, 1fr)',
  alignItems: 'center',
  gap: '6px 16px',
  label: { minWidth: 64, fontSize: 13, overflowWrap: 'anywhere' },
});

// A native select, drawn like those of the Controls panel. Storybook's Select is a toolbar button
// with a popover of its own.
const Field = styled.div(({ theme }) => ({
  position: 'relative',
  select: {
    appearance: 'none',
    width: '100%',
    height: 30,
    padding: '0 28px 0 10px',
    border: `1px solid ${theme.input.border}`,
    borderRadius: theme.input.borderRadius,
    background: theme.input.background,
    color: theme.input.color,
    colorScheme: theme.base,
    font: 'inherit',
    fontSize: 13,
    textOverflow: 'ellipsis',
    cursor: 'pointer',
    '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: -1 },
    '&:disabled': { opacity: 0.6, cursor: 'not-allowed' },
  },
  svg: {
    position: 'absolute',
    top: 8,
    right: 8,
    color: theme.textMutedColor,
    pointerEvents: 'none',
  },
}));

interface AxisFieldsProps {
  axes: Axis[];
  view: View | undefined;
  onChoose: (choices: Theme) => void;
}

export function AxisFields({ axes, view, onChoose }: AxisFieldsProps) {
  const id = useId();
  return (
    <Grid>
      {axes.map((axis, index) => {
        const pinned = own(view?.pinned, axis.name);
        return (
          <Fragment key={axis.name}>
            <label htmlFor={`${id}-${index}`} title={axis.description}>
              {axis.name}
            </label>
            <Field>
              <select
                id={`${id}-${index}`}
                title={axis.description}
                value={pinned ?? contextOf(axis, view?.selected ?? {})}
                disabled={!view || pinned !== undefined}
                onChange={(event) => onChoose({ [axis.name]: event.target.value })}
              >
                {axis.contexts.map((context) => (
                  <option key={context} value={context}>
                    {context}
                  </option>
                ))}
                {offersSystem(axis) && (
                  <option value={SYSTEM}>System ({contextOf(axis, view?.system ?? {})})</option>
                )}
              </select>
              {pinned === undefined ? (
                <ChevronSmallDownIcon aria-hidden />
              ) : (
                <LockIcon aria-hidden />
              )}
            </Field>
          </Fragment>
        );
      })}
    </Grid>
  );
}
