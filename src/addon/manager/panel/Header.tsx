import React, { type ReactNode } from 'react';
import { Button, PopoverProvider } from 'storybook/internal/components';
import { styled } from 'storybook/theming';
import type { EditSession, EditState } from '../edits/session-types.ts';
import type { Status } from '../../protocol/status.ts';
import { Pills } from '../toolbar/Pills.tsx';
import { Glyph, type GlyphName } from './icons.tsx';
import { Action, Line } from './parts.tsx';
import { SavedSets } from './SavedSets.tsx';
import type { Scene } from './scene.ts';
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

function Menu({ name, icon, children }: { name: string; icon: GlyphName; children: ReactNode }) {
  return (
    <PopoverProvider ariaLabel={name} padding={0} popover={<Sheet>{children}</Sheet>}>
      <Button variant="ghost" padding="small" ariaLabel={false}>
        <Glyph name={icon} />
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
  scene: Scene | undefined;
}

export function Header({ view, onView, session, state, status, scene }: HeaderProps) {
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
      <Line>
        <Action label="Undo" icon="undo" disabled={!state.canUndo} onClick={() => session.undo()} />
        <Action label="Redo" icon="redo" disabled={!state.canRedo} onClick={() => session.redo()} />
        <Action label="Reset all" icon="reset" disabled={!count} onClick={() => session.clear()} />
        <Menu name="Saved sets" icon="sets">
          <SavedSets session={session} state={state} />
        </Menu>
        {scene && status && (
          <Menu name="Share" icon="share">
            <Share scene={scene} status={status} />
          </Menu>
        )}
      </Line>
    </Bar>
  );
}
