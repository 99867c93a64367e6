import React, { type FieldsetHTMLAttributes, useId } from 'react';
import { describeToken, type Setup, warnOfUnknown } from '../../runtime/internal.ts';
import { isSelfContained } from '../../text/css-text.ts';
import type { Axis, Theme } from '../../tokens/model.ts';
import { contextOf } from '../../tokens/themes.ts';
import { useSelected, useSetup } from '../contexts.ts';
import { ScopeElement, Sheet } from '../ScopeElement.tsx';
import css from './swatches.css?inline';

/** A choice as a control shows it. */
export interface Offer {
  choice: string;
  label: string;
  description?: string;
}

/** A token's value where there are tokens, as its variable may hold bare channels. */
function colorOf({ tokens, cssVarPrefix }: Setup, theme: Theme, swatch: string): string {
  const token = tokens?.resolve(theme).get(swatch);
  if (token) return token.value;
  if (swatch.includes('(') && isSelfContained(swatch) && !swatch.includes('<')) return swatch;
  if (tokens) warnOfUnknown(tokens.system, swatch);
  return describeToken({ system: tokens?.system, cssVarPrefix }, swatch, undefined).cssVar;
}

interface SwatchRadiosProps {
  axis: Axis;
  offers: readonly Offer[];
  shown: string;
  swatches: readonly string[];
  legend?: string;
  /** Its `onChange` hears of each choice. */
  fieldset: FieldsetHTMLAttributes<HTMLElement>;
}

/** A radio button for each choice, beside the colours that the page would have with it. */
export function SwatchRadios({
  axis,
  offers,
  shown,
  swatches,
  legend,
  fieldset,
}: SwatchRadiosProps) {
  const setup = useSetup();
  const { theme: page, state } = useSelected((all) => all);
  const group = useId();
  const { name = group, className, onChange, ...rest } = fieldset;

  function colorsOf(choice: string) {
    const context = axis.contexts.includes(choice) ? choice : contextOf(axis, state?.system ?? {});
    const theme = { ...page, [axis.name]: context };
    return swatches.map(
      (swatch, index) =>
        setup && (
          <ScopeElement
            key={index}
            as="span"
            setup={setup}
            theme={theme}
            paint={{ background: colorOf(setup, theme, swatch) }}
          />
        ),
    );
  }

  return (
    <fieldset {...rest} className={`tokenscope-swatches ${className ?? ''}`.trim()}>
      {legend && <legend>{legend}</legend>}
      {offers.map(({ choice, label, description }, index) => (
        <label key={choice}>
          <input
            type="radio"
            name={name}
            value={choice}
            checked={choice === shown}
            onChange={onChange}
            aria-label={label}
            aria-describedby={description && `${group}-${index}`}
          />
          <span aria-hidden="true">{colorsOf(choice)}</span>
          <span>{label}</span>
          {description && <small id={`${group}-${index}`}>{description}</small>}
        </label>
      ))}
      <Sheet text={css} />
    </fieldset>
  );
}
