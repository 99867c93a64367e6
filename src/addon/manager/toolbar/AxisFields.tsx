import { ChevronSmallDownIcon, LockIcon } from '@storybook/icons';
import React, { Fragment, useId } from 'react';
import { styled } from 'storybook/theming';
import { own } from '../../../data/json.ts';
import type { Axis, Theme } from '../../../tokens/model.ts';
import { choicesOf, contextOf } from '../../../tokens/themes.ts';
import type { View } from '../../protocol/status.ts';
import { labelOf } from './tool-state.ts';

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

const Description = styled.p(({ theme }) => ({
  gridColumn: 2,
  margin: '-2px 0 2px',
  color: theme.textMutedColor,
  fontSize: 12,
  lineHeight: '16px',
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
        const shown = pinned ?? contextOf(axis, view?.selected ?? {});
        const description = own(axis.descriptions, shown);
        return (
          <Fragment key={axis.name}>
            <label htmlFor={`${id}-${index}`} title={axis.description}>
              {axis.name}
            </label>
            <Field>
              <select
                id={`${id}-${index}`}
                title={axis.description}
                aria-describedby={description && `${id}-${index}-about`}
                value={shown}
                disabled={!view || pinned !== undefined}
                onChange={(event) => onChoose({ [axis.name]: event.target.value })}
              >
                {choicesOf(axis).map((choice) => (
                  <option key={choice} value={choice} title={own(axis.descriptions, choice)}>
                    {axis.contexts.includes(choice)
                      ? labelOf(axis, choice)
                      : `${own(axis.labels, choice) ?? 'System'} (${labelOf(axis, contextOf(axis, view?.system ?? {}))})`}
                  </option>
                ))}
              </select>
              {pinned === undefined ? (
                <ChevronSmallDownIcon aria-hidden />
              ) : (
                <LockIcon aria-hidden />
              )}
            </Field>
            {description && <Description id={`${id}-${index}-about`}>{description}</Description>}
          </Fragment>
        );
      })}
    </Grid>
  );
}
