import React, { type FieldsetHTMLAttributes, type SelectHTMLAttributes, useId } from 'react';
import { own } from '../../data/json.ts';
import { warnOnce } from '../../runtime/internal.ts';
import { matchName } from '../../text/names.ts';
import { useTheme } from '../use-theme.ts';
import { ControlIcon } from './ControlIcon.tsx';
import { type Offer, SwatchRadios } from './SwatchRadios.tsx';

export interface ThemeSelectProps extends Omit<
  SelectHTMLAttributes<HTMLSelectElement>,
  'value' | 'defaultValue' | 'multiple' | 'children'
> {
  /** The colour-scheme axis unless given, or else the first. */
  axis?: string;
  /** The axis's name unless given. */
  label?: string;
  /** Keeps the label for screen readers only. */
  hideLabel?: boolean;
  /** Choice → its text, as for a translation. It comes before the axis's `labels`. */
  labels?: Readonly<Record<string, string>>;
  /** The choices to offer, in this order. All of the axis's unless given. */
  choices?: readonly string[];
  /** Colours to show of each choice: token paths, or CSS such as `var(--primary)`. */
  swatches?: readonly string[];
}

const CHEVRON = 'm4.5 6.5 3.5 3.5 3.5-3.5';

const sentenceCase = (name: string) =>
  name.replace(/(?<=\p{L})[-_](?=\p{L})/gu, ' ').replace(/^./u, (first) => first.toUpperCase());

/** The wanted choices that the axis has. One that it lacks may yet be registered, so that only warns. */
function subsetOf(all: readonly string[], wanted: readonly string[]): string[] {
  return wanted.flatMap((name) => {
    const found = matchName(all, name);
    if (!found) warnOnce(`<ThemeSelect> cannot offer "${name}". Choose from: ${all.join(', ')}.`);
    return found ?? [];
  });
}

/**
 * A labelled `<select>` for one axis or, with `swatches`, a group of radio buttons. It is disabled
 * while that axis is forced. `className` and `style` go to its wrapper, and other attributes to the
 * `<select>` or the `<fieldset>`.
 */
export function ThemeSelect({
  axis: name,
  label,
  hideLabel,
  labels,
  choices,
  swatches,
  className,
  style,
  onChange,
  ...rest
}: ThemeSelectProps) {
  const { axis, theme, themes, forcedTheme, setTheme } = useTheme(name);
  const generatedId = useId();
  const id = rest.id ?? generatedId;
  const text = label ?? sentenceCase(axis.name);
  const shown = forcedTheme ?? theme;
  const offerOf = (choice: string): Offer => ({
    choice,
    label: own(labels, choice) ?? own(axis.labels, choice) ?? sentenceCase(choice),
    description: own(axis.descriptions, choice),
  });
  const offers = (choices ? subsetOf(themes, choices) : themes).map(offerOf);
  const control: SelectHTMLAttributes<HTMLSelectElement> = {
    'aria-label': hideLabel ? text : undefined,
    ...rest,
    id,
    disabled: rest.disabled || forcedTheme !== undefined,
    onChange(event) {
      onChange?.(event);
      setTheme(event.target.value);
    },
  };
  if (swatches) {
    // A radio button's event has its `value` where a select's has.
    const fieldset = { ...control, className, style } as FieldsetHTMLAttributes<HTMLElement>;
    const legend = hideLabel ? undefined : text;
    return <SwatchRadios {...{ axis, offers, shown, swatches, legend, fieldset }} />;
  }
  const current = offerOf(shown);
  const about = hideLabel ? undefined : current.description;
  return (
    <span className={`tokenscope-select ${className ?? ''}`.trim()} style={style}>
      {!hideLabel && <label htmlFor={id}>{text}</label>}
      <select aria-describedby={about && `${id}-about`} {...control} value={shown}>
        {offers.map((offer) => (
          <option key={offer.choice} value={offer.choice} title={offer.description}>
            {offer.label}
          </option>
        ))}
        {/* A select must be able to show a choice that it does not offer. */}
        {!offers.some(({ choice }) => choice === shown) && (
          <option value={shown} disabled hidden>
            {current.label}
          </option>
        )}
      </select>
      <ControlIcon path={CHEVRON} />
      {about && <small id={`${id}-about`}>{about}</small>}
      {/* Unseen, the other descriptions keep their room, so that a choice does not move the page. */}
      {!hideLabel &&
        offers.map(
          ({ choice, description }) =>
            description &&
            choice !== shown && <small key={choice} aria-hidden data-text={description} />,
        )}
    </span>
  );
}
