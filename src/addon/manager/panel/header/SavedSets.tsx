import { TrashIcon } from '@storybook/icons';
import React, { useRef, useState } from 'react';
import { Button } from 'storybook/internal/components';
import { styled } from 'storybook/theming';
import type { EditSession, EditState } from '../../../../editor/internal.ts';
import { countedOnPage } from '../../../../text/count.ts';
import { Input, Line, Muted } from '../../ui/parts.tsx';
import { Hint, Section } from '../../ui/Section.tsx';

const List = styled.ul({
  display: 'grid',
  gap: 4,
  maxHeight: 200,
  margin: -4,
  padding: 4,
  overflowY: 'auto',
  listStyle: 'none',
  strong: { flex: 1, overflowWrap: 'anywhere' },
});

export function SavedSets({ session, state }: { session: EditSession; state: EditState }) {
  const field = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  // Undo does not bring a deleted set back, so deleting asks first.
  const [confirming, setConfirming] = useState<string>();
  const name = typed.trim();
  const canSave = name !== '' && state.edits.length > 0;

  function save(event: React.SyntheticEvent) {
    event.preventDefault();
    if (!canSave) return;
    session.save(name);
    setTyped('');
  }

  function forget(set: string) {
    const isConfirmed = confirming === set;
    setConfirming(isConfirmed ? undefined : set);
    if (!isConfirmed) return;
    // The button is about to go, and the popover hears Escape only while the focus is inside it.
    field.current?.focus();
    session.forget(set);
  }

  return (
    <>
      <Section title="Save the edits">
        <Line as="form" onSubmit={save}>
          <Input
            ref={field}
            aria-label="Name of the set"
            placeholder="Name"
            data-own-undo
            maxLength={80}
            value={typed}
            onChange={(event) => setTyped(event.target.value)}
          />
          <Button type="submit" variant="solid" ariaLabel={false} disabled={!canSave}>
            {state.saved.some((set) => set.name === name) ? 'Replace' : 'Save'}
          </Button>
        </Line>
        {state.edits.length === 0 && <Hint>There are no edits to save.</Hint>}
      </Section>
      {state.saved.length > 0 && (
        <Section title="In this browser">
          <List>
            {state.saved.map((set) => (
              <Line as="li" key={set.name}>
                <strong>{set.name}</strong>
                <Muted>{countedOnPage(set.edits.length, 'edit')}</Muted>
                <Button
                  ariaLabel={`Load ${set.name}`}
                  disableAllTooltips
                  onClick={() => session.load(set.name)}
                >
                  Load
                </Button>
                <Button
                  variant="ghost"
                  padding="small"
                  ariaLabel={
                    confirming === set.name ? `Really delete ${set.name}` : `Delete ${set.name}`
                  }
                  disableAllTooltips
                  onClick={() => forget(set.name)}
                  onBlur={() => setConfirming(undefined)}
                >
                  {confirming === set.name ? 'Really delete' : <TrashIcon aria-hidden />}
                </Button>
              </Line>
            ))}
          </List>
        </Section>
      )}
    </>
  );
}
