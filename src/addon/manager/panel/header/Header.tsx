import { BookmarkHollowIcon, ShareIcon, SyncIcon, UndoIcon } from '@storybook/icons';
import React, { type ReactNode } from 'react';
import { Button, PopoverProvider } from 'storybook/internal/components';
import { styled } from 'storybook/theming';
import type { EditSession, EditState } from '../../../../editor/internal.ts';
import type { Status } from '../../../protocol/status.ts';
import { Action, type IconComponent, Line } from '../../ui/parts.tsx';
import { Pills } from '../../ui/Pills.tsx';
import type { PanelState } from '../panel-state.ts';
import { RedoIcon } from './RedoIcon.tsx';
import { SavedSets } from './SavedSets.tsx';
import { Share } from './Share.tsx';

const VIEWS = ['story', 'all', 'edits'] as const;
export type ViewName = (typeof VIEWS)[number];

const Bar = styled.div(({ theme }) => ({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  justifyContent: 'space-between',
  gap: '6px 16px',
  padding: '6px 10px 6px 15px',
  borderBottom: `1px solid ${theme.appBorderColor}`,
}));

const Sheet = styled.div(({ theme }) => ({
  width: 'min(320px, 100vw - 24px)',
  border: `1px solid ${theme.appBorderColor}`,
  borderRadius: theme.appBorderRadius + 2,
  background: theme.background.content,
  color: theme.color.defaultText,
  fontSize: 12,
  lineHeight: '18px',
}));

function Menu({
  name,
  icon: Icon,
  children,
}: {
  name: string;
  icon: IconComponent;
  children: ReactNode;
}) {
  return (
    <PopoverProvider ariaLabel={name} padding={0} popover={<Sheet>{children}</Sheet>}>
      <Button variant="ghost" padding="small" ariaLabel={false}>
        <Icon aria-hidden />
        {name}
      </Button>
    </PopoverProvider>
  );
}

interface HeaderProps {
  view: ViewName;
  onView: (view: ViewName) => void;
  session: EditSession;
  state: EditState;
  status: Status | undefined;
  panel: PanelState | undefined;
  onSave?: () => void;
}

export function Header({ view, onView, session, state, status, panel, onSave }: HeaderProps) {
  const count = state.edits.length;
  const names = {
    story: 'In this story',
    all: 'All tokens',
    edits: count ? `Edits (${count})` : 'Edits',
  };
  return (
    <Bar>
      <Pills
        disabled={false}
        items={VIEWS.map((one) => ({
          name: names[one],
          pressed: one === view,
          onPress: () => onView(one),
        }))}
      />
      <Line style={{ flexWrap: 'wrap' }}>
        <Action
          label="Undo"
          icon={UndoIcon}
          disabled={!state.canUndo}
          onClick={() => session.undo()}
        />
        <Action
          label="Redo"
          icon={RedoIcon}
          disabled={!state.canRedo}
          onClick={() => session.redo()}
        />
        <Action
          label="Reset all"
          icon={SyncIcon}
          disabled={!count}
          onClick={() => session.clear()}
        />
        <Menu name="Saved sets" icon={BookmarkHollowIcon}>
          <SavedSets session={session} state={state} />
        </Menu>
        {panel && status && (
          <Menu name="Share" icon={ShareIcon}>
            <Share panel={panel} status={status} />
          </Menu>
        )}
        {onSave && <Action label="Save to files" disabled={!count} onClick={onSave} />}
      </Line>
    </Bar>
  );
}
