import React from 'react';
import { styled } from 'storybook/theming';
import { countedOnPage } from '../../../text/count.ts';
import { placeOf } from '../../../tokens/checks.ts';
import type { Summary } from '../../protocol/status.ts';
import { Hint, Section } from '../ui/Section.tsx';

const List = styled.ul(({ theme }) => ({
  display: 'grid',
  gap: 10,
  maxHeight: 180,
  margin: 0,
  padding: 0,
  overflowY: 'auto',
  listStyle: 'none',
  overflowWrap: 'anywhere',
  '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: 2 },
  li: { paddingLeft: 8, borderLeft: `2px solid ${theme.color.negative}` },
  code: {
    display: 'block',
    color: theme.textMutedColor,
    fontFamily: theme.typography.fonts.mono,
    fontSize: 11,
  },
}));

export function ErrorList({ summary: { errors, errorCount, stale } }: { summary: Summary }) {
  return (
    <Section title={countedOnPage(errorCount, 'error')}>
      {stale && <Hint>What the last save broke keeps its last good value.</Hint>}
      {/* Focusable, so that it scrolls by keyboard. */}
      <List tabIndex={0} aria-label="Errors">
        {errors.map((error, index) => (
          <li key={index}>
            <code>{placeOf(error)}</code>
            {error.message}
          </li>
        ))}
      </List>
      {errorCount > errors.length && <Hint>These are the first {errors.length}.</Hint>}
    </Section>
  );
}
