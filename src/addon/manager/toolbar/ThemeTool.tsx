import { AlertIcon, ContrastIcon, LockIcon } from '@storybook/icons';
import React, { useSyncExternalStore } from 'react';
import { Button, PopoverProvider } from 'storybook/internal/components';
import { useGlobals } from 'storybook/manager-api';
import { styled } from 'storybook/theming';
import { countedOnPage } from '../../../text/count.ts';
import { REGISTRATION_ADVICE } from '../../protocol/advice.ts';
import { COLOR_FORMAT_GLOBAL_KEY } from '../../protocol/ids.ts';
import type { StatusFeed } from './status-feed.ts';
import { ThemeMenu } from './ThemeMenu.tsx';
import { lockOf, themeLabel } from './tool-state.ts';

const Label = styled.span({
  maxWidth: 'min(280px, 40vw)',
  overflow: 'hidden',
  lineHeight: '18px',
  textOverflow: 'ellipsis',
  whiteSpace: 'nowrap',
});

const Count = styled.span(({ theme }) => ({
  minWidth: 16,
  padding: '0 5px',
  borderRadius: 8,
  background: theme.color.negativeText,
  color: theme.color.lightest,
  fontSize: 11,
  fontVariantNumeric: 'tabular-nums',
  lineHeight: '16px',
}));

const Warning = styled(AlertIcon)(({ theme }) => ({ color: theme.color.warning }));

export function ThemeTool({ feed }: { feed: StatusFeed }) {
  const status = useSyncExternalStore(feed.subscribe, feed.get);
  const [globals, updateGlobals] = useGlobals();
  if (!status) return null;

  // The globals are empty until the preview has loaded.
  const unregistered = Object.keys(globals).length > 0 && !(COLOR_FORMAT_GLOBAL_KEY in globals);
  const label = unregistered ? 'Set-up needed' : themeLabel(status);
  const advice = unregistered ? [REGISTRATION_ADVICE] : (status.advice ?? []);
  const warning = !unregistered && advice.length > 0 && 'set-up needs attention';
  const lock = lockOf(status);
  const errors = status.errorCount > 0 && countedOnPage(status.errorCount, 'error');

  return (
    <PopoverProvider
      ariaLabel="Theme"
      padding={0}
      onVisibleChange={feed.setMenuOpen}
      popover={
        <ThemeMenu
          status={status}
          advice={advice}
          onChoose={feed.choose}
          onColorFormat={(format) => updateGlobals({ [COLOR_FORMAT_GLOBAL_KEY]: format })}
        />
      }
    >
      <Button
        variant="ghost"
        padding="small"
        ariaLabel={[`Theme: ${label}`, lock?.label, warning, errors].filter(Boolean).join(', ')}
        tooltip={lock?.explanation ?? 'Change the theme'}
      >
        {lock ? <LockIcon aria-hidden /> : <ContrastIcon aria-hidden />}
        <Label>{label}</Label>
        {warning && <Warning aria-hidden />}
        {errors && <Count>{status.errorCount}</Count>}
      </Button>
    </PopoverProvider>
  );
}
