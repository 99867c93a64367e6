import React from 'react';
import { tokenIn } from '../../../tokens/query/token.ts';
import { definitionAt, keyOf } from '../../protocol/edits.ts';
import { TokenEditor } from './editors/TokenEditor.tsx';
import { Muted } from './parts.tsx';
import { Flag, Row, type RowProps } from './Row.tsx';
import { type Scene, valueText } from './scene.ts';
import { Swatch } from './Swatch.tsx';

interface TokenRowProps extends Pick<RowProps, 'flags' | 'note' | 'onPoint'> {
  scene: Scene;
  path: string;
}

export function TokenRow({ scene, path, flags, ...row }: TokenRowProps) {
  const { data, edited, edits, theme, format, session } = scene;
  const token = tokenIn(edited, path, theme);
  const definition = definitionAt(data, path, theme);
  const isEdited =
    definition && edits.some((edit) => edit.path === path && keyOf(edit) === keyOf(definition));
  const target = token?.aliasChain[0];
  return (
    <Row
      {...row}
      name={path}
      swatch={<Swatch token={token} />}
      value={
        <>
          {token ? valueText(token, format) : <Muted>No value in this theme</Muted>}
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
      editor={definition && <TokenEditor data={data} path={path} theme={theme} session={session} />}
    />
  );
}
