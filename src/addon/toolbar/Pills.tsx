import React from 'react';
import { ToggleButton } from 'storybook/internal/components';
import { styled } from 'storybook/theming';

const Row = styled.div({ display: 'flex', flexWrap: 'wrap', gap: 6 });

const Pill = styled(ToggleButton)(({ theme, pressed }) => ({
  height: 'auto',
  minHeight: 26,
  maxWidth: '100%',
  padding: '4px 11px',
  borderRadius: 13,
  boxShadow: `inset 0 0 0 1px ${pressed ? theme.color.secondary : theme.appBorderColor}`,
  whiteSpace: 'normal',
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
          pressed={pressed}
          disabled={disabled}
          onClick={onPress}
        >
          {name}
        </Pill>
      ))}
    </Row>
  );
}
