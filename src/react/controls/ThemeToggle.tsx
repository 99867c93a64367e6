import React, { type ButtonHTMLAttributes, useRef } from 'react';
import { toggled } from '../../runtime/internal.ts';
import { contextOf, schemeOfTheme } from '../../tokens/themes.ts';
import { useSelected } from '../contexts.ts';
import { useTheme } from '../use-theme.ts';
import { ControlIcon } from './ControlIcon.tsx';

export interface ThemeToggleProps extends Omit<
  ButtonHTMLAttributes<HTMLButtonElement>,
  'children'
> {
  /** Its accessible name, "Dark theme" unless given. The button is pressed while the theme is dark. */
  label?: string;
}

const SUN =
  'M8 5.25a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5M8 1v1.5m0 11V15M1 8h1.5m11 0H15M3.05 3.05l1.06 1.06m7.78 7.78 1.06 1.06m0-9.9-1.06 1.06m-7.78 7.78-1.06 1.06';
const MOON = 'M6.6 2A6.1 6.1 0 1 0 14 9.4 5.4 5.4 0 0 1 6.6 2';

/**
 * A button that switches between light and dark, disabled while the scheme is forced. Where a scheme
 * has several contexts, a second press returns to the one that the first press left.
 */
export function ThemeToggle({
  label = 'Dark theme',
  className,
  onClick,
  ...rest
}: ThemeToggleProps) {
  const { axes, axis, forcedTheme, setTheme } = useTheme();
  // It shows what it switches, even from inside a scope of the other scheme.
  const theme = useSelected((all) => all.theme);
  const dark = schemeOfTheme(axes, theme) === 'dark';
  const lastPress = useRef<{ from: string; to: string }>(undefined);

  function toggle(): void {
    const from = contextOf(axis, theme);
    const to = lastPress.current?.to === from ? lastPress.current.from : toggled(axis, theme);
    lastPress.current = { from, to };
    setTheme(to);
  }

  return (
    <button
      type="button"
      aria-label={label}
      title={label}
      {...rest}
      className={`tokenscope-toggle ${className ?? ''}`.trim()}
      aria-pressed={dark}
      disabled={rest.disabled || forcedTheme !== undefined}
      onClick={(event) => {
        onClick?.(event);
        if (!event.defaultPrevented) toggle();
      }}
    >
      <ControlIcon path={dark ? MOON : SUN} />
    </button>
  );
}
