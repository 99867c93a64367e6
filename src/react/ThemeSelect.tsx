import React, { type SelectHTMLAttributes, useId } from 'react';
import { own } from '../data/json.ts';
import { ControlIcon } from './ControlIcon.tsx';
import { useTheme } from './use-theme.ts';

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
  /** Choice → its text, as for a translation. */
  labels?: Readonly<Record<string, string>>;
}

const CHEVRON = 'm4.5 6.5 3.5 3.5 3.5-3.5';

const sentenceCase = (name: string) =>
  name.replace(/(?<=\p{L})[-_](?=\p{L})/gu, ' ').replace(/^./u, (first) => first.toUpperCase());

/**
 * A labelled `<select>` for one axis, disabled while that axis is forced. `className` and `style`
 * go to its wrapper, and other attributes to the `<select>`.
 */
export function ThemeSelect({
  axis: name,
  label,
  hideLabel,
  labels,
  className,
  style,
  onChange,
  ...rest
}: ThemeSelectProps) {
  const { axis, theme, themes, forcedTheme, setTheme } = useTheme(name);
  const generatedId = useId();
  const id = rest.id ?? generatedId;
  const text = label ?? sentenceCase(axis.name);
  return (
    <span className={`tokenscope-select ${className ?? ''}`.trim()} style={style}>
      {!hideLabel && <label htmlFor={id}>{text}</label>}
      <select
        aria-label={hideLabel ? text : undefined}
        {...rest}
        id={id}
        disabled={rest.disabled || forcedTheme !== undefined}
        value={forcedTheme ?? theme}
        onChange={(event) => {
          onChange?.(event);
          setTheme(event.target.value);
        }}
      >
        {themes.map((choice) => (
          <option key={choice} value={choice}>
            {own(labels, choice) ?? sentenceCase(choice)}
          </option>
        ))}
      </select>
      <ControlIcon path={CHEVRON} />
    </span>
  );
}
