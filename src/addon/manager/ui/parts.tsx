import React, { type ComponentType, type ReactNode } from 'react';
import { Button } from 'storybook/internal/components';
import { styled } from 'storybook/theming';

export const Mono = styled.span(({ theme }) => ({
  fontFamily: theme.typography.fonts.mono,
  fontSize: 12,
  overflowWrap: 'anywhere',
}));

export const Muted = styled.span(({ theme }) => ({
  color: theme.textMutedColor,
  fontSize: 12,
  overflowWrap: 'anywhere',
}));

export const Input = styled.input(({ theme }) => ({
  boxSizing: 'border-box',
  flex: 1,
  minWidth: 0,
  height: 28,
  padding: '0 10px',
  border: `1px solid ${theme.input.border}`,
  borderRadius: theme.input.borderRadius,
  background: theme.input.background,
  color: theme.input.color,
  font: 'inherit',
  '&::placeholder': { color: theme.textMutedColor },
  '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: -1 },
}));

export const Line = styled.div({ display: 'flex', alignItems: 'center', gap: 6 });

const Centered = styled.div(({ theme }) => ({
  display: 'grid',
  justifyItems: 'center',
  gap: 4,
  padding: '32px 16px',
  textAlign: 'center',
  span: { maxWidth: 380, color: theme.textMutedColor },
}));

export function Empty({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Centered>
      <strong>{title}</strong>
      <span>{children}</span>
    </Centered>
  );
}

export type IconComponent = ComponentType<{ 'aria-hidden'?: boolean }>;

interface ActionProps {
  label: string;
  /** Shown in place of the label. */
  icon?: IconComponent;
  disabled?: boolean;
  onClick: () => void;
}

export function Action({ label, icon: Icon, ...props }: ActionProps) {
  return Icon ? (
    <Button variant="ghost" padding="small" ariaLabel={label} {...props}>
      <Icon aria-hidden />
    </Button>
  ) : (
    <Button ariaLabel={false} {...props}>
      {label}
    </Button>
  );
}
