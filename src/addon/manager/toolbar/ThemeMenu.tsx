import { LockIcon } from '@storybook/icons';
import React from 'react';
import { styled } from 'storybook/theming';
import { COLOR_FORMATS, type ColorFormat } from '../../../color/format.ts';
import type { Preset, Theme } from '../../../tokens/model.ts';
import { completeTheme, contextOf } from '../../../tokens/themes.ts';
import type { Status } from '../../protocol/status.ts';
import { Pills } from '../ui/Pills.tsx';
import { Hint, Section } from '../ui/Section.tsx';
import { AxisFields } from './AxisFields.tsx';
import { ErrorList } from './ErrorList.tsx';
import { lockOf, shownChoices, visibleAxes } from './tool-state.ts';

const Menu = styled.div(({ theme }) => ({
  width: 'min(344px, 100vw - 24px)',
  maxHeight: 'calc(100vh - 64px)',
  overflowY: 'auto',
  borderRadius: theme.appBorderRadius + 2,
  // Storybook's popover is translucent, which shows the page's text through ours.
  background: theme.background.content,
  color: theme.color.defaultText,
  fontSize: 12,
  lineHeight: '18px',
}));

const SRGB_ONLY = 'A colour outside sRGB is clipped, and marked.';

const FORMAT_HINTS: Record<ColorFormat, string> = {
  hex: SRGB_ONLY,
  rgb: SRGB_ONLY,
  hsl: SRGB_ONLY,
  oklch: 'Holds every colour, wide-gamut ones too.',
  raw: 'Each colour in the space it was written in.',
};

interface ThemeMenuProps {
  status: Status;
  /** What is wrong in the Storybook's set-up. */
  advice: readonly string[];
  onChoose: (choices: Theme) => void;
  onColorFormat: (format: ColorFormat) => void;
}

export function ThemeMenu({ status, advice, onChoose, onColorFormat }: ThemeMenuProps) {
  const { view } = status;
  const axes = visibleAxes(status);
  const lock = lockOf(status);
  const shown = shownChoices(status);

  function presetPill({ name, description, axes: choices }: Preset) {
    const theme = completeTheme(status.axes, choices);
    const pressed = axes.every((axis) => contextOf(axis, theme) === contextOf(axis, shown));
    return { name, description, pressed, onPress: () => onChoose(theme) };
  }

  return (
    <Menu>
      {advice.length > 0 && (
        <Section title="Finish the set-up">
          {advice.map((text) => (
            <Hint key={text}>{text}</Hint>
          ))}
        </Section>
      )}
      {status.presets.length > 0 && (
        <Section title="Presets">
          <Pills items={status.presets.map(presetPill)} disabled={!view || lock !== undefined} />
        </Section>
      )}
      {axes.length > 0 && (
        <Section title="Axes">
          <AxisFields axes={axes} view={view} onChoose={onChoose} />
          {lock && (
            <Hint>
              <LockIcon aria-hidden />
              {lock.explanation}
            </Hint>
          )}
        </Section>
      )}
      <Section title="Colour format">
        <Pills
          items={COLOR_FORMATS.map((format) => ({
            name: format,
            pressed: format === view?.colorFormat,
            onPress: () => onColorFormat(format),
          }))}
          disabled={!view || view.colorFormatPinned}
        />
        {view && (
          <Hint>
            {view.colorFormatPinned
              ? 'This story pins the colour format.'
              : FORMAT_HINTS[view.colorFormat]}
          </Hint>
        )}
      </Section>
      {status.errorCount > 0 && <ErrorList summary={status} />}
    </Menu>
  );
}
