import React from 'react';
import { definitionAt, editAt } from '../../../../editor/internal.ts';
import { Muted } from '../../ui/parts.tsx';
import { TokenEditor } from '../editors/TokenEditor.tsx';
import type { PanelState } from '../panel-state.ts';
import { PrintedValue } from './PrintedValue.tsx';
import { Flag, Row, type RowProps } from './Row.tsx';
import { Swatch } from './Swatch.tsx';

interface TokenRowProps extends Pick<RowProps, 'flags' | 'note' | 'onPoint'> {
  panel: PanelState;
  path: string;
}

export function TokenRow({ panel, path, flags, ...row }: TokenRowProps) {
  const { original, edited, edits, theme, format, session } = panel;
  const token = edited.tokenIn(path, theme);
  const definition = definitionAt(original, path, theme);
  const isEdited = editAt(original, edits, path, theme);
  const target = token?.aliasChain[0];
  return (
    <Row
      {...row}
      name={path}
      swatch={<Swatch token={token} />}
      value={
        <>
          {token ? (
            <PrintedValue token={token} format={format} />
          ) : (
            <Muted>No value in this theme</Muted>
          )}
          {target && <Muted>{` {${target}}`}</Muted>}
        </>
      }
      flags={
        <>
          {isEdited && <Flag tone="secondary">edited</Flag>}
          {token?.deprecated && <Flag tone="warning">deprecated</Flag>}
          {flags}
        </>
      }
      editor={
        definition && <TokenEditor system={original} path={path} theme={theme} session={session} />
      }
    />
  );
}
