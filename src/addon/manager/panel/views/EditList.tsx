import { ArrowRightIcon, SyncIcon } from '@storybook/icons';
import React from 'react';
import { styled } from 'storybook/theming';
import type { Json } from '../../../../data/json.ts';
import {
  definitionAt,
  type Edit,
  editKey,
  isOrphan,
  replacedBy,
} from '../../../../editor/internal.ts';
import type { Theme, Token } from '../../../../tokens/model.ts';
import { describeTheme } from '../../../../tokens/themes.ts';
import { asReference } from '../../../../tokens/values.ts';
import { Action, Empty, Muted } from '../../ui/parts.tsx';
import { TokenEditor } from '../editors/TokenEditor.tsx';
import type { PanelState } from '../panel-state.ts';
import { PagedList } from '../rows/PagedList.tsx';
import { PrintedValue } from '../rows/PrintedValue.tsx';
import { Flag, Row } from '../rows/Row.tsx';
import { Swatch } from '../rows/Swatch.tsx';

const Change = styled.span({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '0 6px',
});

/** A theme that shows the edit: the one nearest to the active theme, or else to the default. */
function themeShowing({ original, theme }: PanelState, edit: Edit): Theme | undefined {
  const own = { ...edit.when, ...edit.only };
  return [{ ...theme, ...own }, own].find((candidate) => {
    const winner = definitionAt(original, edit.path, candidate);
    return winner && editKey({ ...winner, only: edit.only }) === editKey(edit);
  });
}

function EditRow({ panel, edit }: { panel: PanelState; edit: Edit }) {
  const { original, session } = panel;
  const { path } = edit;
  const when = { ...edit.when, ...edit.only };
  const orphan = isOrphan(original, edit);
  const theme = orphan ? undefined : themeShowing(panel, edit);
  const before = replacedBy(original, edit)[0]?.definition.value;
  const token = theme && panel.edited.tokenIn(path, theme);

  function print(written: Json, resolved: Token | undefined) {
    if (resolved && !asReference(written))
      return <PrintedValue token={resolved} format={panel.format} />;
    return typeof written === 'string' ? written : JSON.stringify(written);
  }

  const context = Object.keys(when).length > 0 ? describeTheme(when) : 'Every theme';
  return (
    <Row
      name={path}
      swatch={<Swatch token={token} />}
      flags={
        <>
          {orphan && <Flag tone="negative">token is gone</Flag>}
          {theme && !token && <Flag tone="negative">does not resolve</Flag>}
        </>
      }
      value={
        <Change>
          {before !== undefined && (
            <>
              <Muted>{print(before, theme && original.tokenIn(path, theme))}</Muted>
              <span role="img" aria-label="becomes" style={{ display: 'flex' }}>
                <ArrowRightIcon aria-hidden />
              </span>
            </>
          )}
          <span>{print(edit.value, token)}</span>
        </Change>
      }
      note={context}
      action={
        <Action label={`Reset ${path}`} icon={SyncIcon} onClick={() => session.remove(edit)} />
      }
      editor={
        theme && <TokenEditor system={original} path={path} theme={theme} session={session} />
      }
    />
  );
}

export function EditList({ panel }: { panel: PanelState }) {
  if (panel.edits.length === 0) {
    return (
      <Empty title="No edits">
        Open a token’s row to change it. Edits stay in this browser until you save or export them.
      </Empty>
    );
  }
  return (
    <PagedList label="Edits" items={panel.edits}>
      {(edit) => <EditRow key={editKey(edit)} panel={panel} edit={edit} />}
    </PagedList>
  );
}
