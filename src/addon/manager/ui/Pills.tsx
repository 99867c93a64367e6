import React from 'react';
import { Button } from 'storybook/internal/components';
import { styled } from 'storybook/theming';

const Row = styled.div({ display: 'flex', flexWrap: 'wrap', gap: 6 });

// Not a ToggleButton, which screen readers announce as a switch.
const Pill = styled(Button)(({ theme }) => ({
  height: 'auto',
  minHeight: 26,
  maxWidth: '100%',
  padding: '4px 11px',
  borderRadius: 13,
  boxShadow: `inset 0 0 0 1px ${theme.appBorderColor}`,
  whiteSpace: 'normal',
  '&[aria-pressed="true"]': {
    background: theme.background.hoverable,
    boxShadow: `inset 0 0 0 1px ${theme.color.secondary}`,
    color: theme.color.defaultText,
  },
}));

interface PillsProps {
  items: { name: string; description?: string; pressed: boolean; onPress: () => void }[];
  disabled: boolean;
}

export function Pills({ items, disabled }: PillsProps) {
  return (
    <Row>
      {items.map(({ name, description, pressed, onPress }) => (
        <Pill
          key={name}
          variant="ghost"
          ariaLabel={false}
          // Storybook's tooltip would open on focus, and take the Escape meant for the popover.
          title={description}
          aria-pressed={pressed}
          disabled={disabled}
          onClick={onPress}
        >
          {name}
        </Pill>
      ))}
    </Row>
  );
}
