import React, { type ReactNode, useId } from 'react';
import { styled } from 'storybook/theming';

const Group = styled.div(({ theme }) => ({
  display: 'grid',
  gridTemplateColumns: 'minmax(0, 1fr)',
  gap: 8,
  padding: 12,
  '&:not(:first-of-type)': { borderTop: `1px solid ${theme.appBorderColor}` },
}));

const Title = styled.div(({ theme }) => ({
  color: theme.textMutedColor,
  fontSize: 11,
  fontWeight: theme.typography.weight.bold,
  letterSpacing: '0.06em',
  textTransform: 'uppercase',
}));

export const Hint = styled.p(({ theme }) => ({
  display: 'flex',
  gap: 6,
  margin: 0,
  color: theme.textMutedColor,
  svg: { flex: 'none', marginTop: 2 },
}));

export function Section({ title, children }: { title: string; children: ReactNode }) {
  const id = useId();
  return (
    <Group role="group" aria-labelledby={id}>
      <Title id={id}>{title}</Title>
      {children}
    </Group>
  );
}
