import { ChevronSmallDownIcon } from '@storybook/icons';
import React, { type ReactNode, useState } from 'react';
import { styled } from 'storybook/theming';
import { Mono, Muted } from '../../ui/parts.tsx';

const Item = styled.li(({ theme }) => ({ borderBottom: `1px solid ${theme.appBorderColor}` }));

const Head = styled.div(({ theme }) => ({
  display: 'flex',
  alignItems: 'center',
  paddingRight: 10,
  '&:hover': { background: theme.background.app },
}));

const Cells = styled.div(({ theme }) => ({
  display: 'grid',
  flex: 1,
  gridTemplateColumns: '24px minmax(0, 1fr) minmax(0, 1.2fr) minmax(0, 1fr) 14px',
  gridTemplateAreas: '"swatch name value note chevron"',
  alignItems: 'center',
  columnGap: 12,
  minWidth: 0,
  padding: '6px 5px 6px 15px',
  border: 0,
  background: 'none',
  color: 'inherit',
  font: 'inherit',
  textAlign: 'left',
  '&[aria-expanded]': { cursor: 'pointer' },
  '&:focus-visible': { outline: `2px solid ${theme.color.secondary}`, outlineOffset: -2 },
  '& > svg': { gridArea: 'chevron', color: theme.textMutedColor },
  '&[aria-expanded="true"] > svg': { transform: 'scaleY(-1)' },
  '@container (max-width: 620px)': {
    gridTemplateColumns: '24px minmax(0, 1fr) 14px',
    gridTemplateAreas: '"swatch name chevron" "swatch value chevron" "swatch note chevron"',
  },
}));

const Name = styled.span({
  display: 'flex',
  gridArea: 'name',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '0 6px',
  strong: { fontWeight: 600, overflowWrap: 'anywhere' },
});

const Drawer = styled.div({
  padding: '6px 15px 14px 51px',
  '@container (max-width: 620px)': { paddingLeft: 15 },
});

export const Flag = styled.span<{ tone: 'secondary' | 'warning' | 'negative' }>(
  ({ theme, tone }) => ({
    padding: '0 7px',
    borderRadius: 8,
    background: `color-mix(in srgb, ${theme.color[tone]} 16%, transparent)`,
    boxShadow: `inset 0 0 0 1px color-mix(in srgb, ${theme.color[tone]} 45%, transparent)`,
    fontSize: 11,
    lineHeight: '16px',
  }),
);

export interface RowProps {
  name: string;
  swatch: ReactNode;
  value: ReactNode;
  flags?: ReactNode;
  note?: ReactNode;
  /** A button at the end of the row. */
  action?: ReactNode;
  /** What the row opens. */
  editor?: ReactNode;
  /** Told when the pointer or the keyboard comes to the row, and when it leaves. */
  onPoint?: (pointed: boolean) => void;
}

export function Row({ name, swatch, value, flags, note, action, editor, onPoint }: RowProps) {
  const [open, setOpen] = useState(false);
  const control = editor
    ? ({ as: 'button', 'aria-expanded': open, onClick: () => setOpen(!open) } as const)
    : { tabIndex: onPoint && 0 };
  return (
    <Item aria-label={name}>
      <Head onMouseEnter={() => onPoint?.(true)} onMouseLeave={() => onPoint?.(false)}>
        <Cells {...control} onFocus={() => onPoint?.(true)} onBlur={() => onPoint?.(false)}>
          <span style={{ gridArea: 'swatch' }}>{swatch}</span>
          <Name>
            <strong>{name}</strong> {flags}
          </Name>
          <Mono style={{ gridArea: 'value' }}>{value}</Mono>
          <Muted style={{ gridArea: 'note' }}>{note}</Muted>
          {editor && <ChevronSmallDownIcon aria-hidden />}
        </Cells>
        {action}
      </Head>
      {open && editor && <Drawer>{editor}</Drawer>}
    </Item>
  );
}
