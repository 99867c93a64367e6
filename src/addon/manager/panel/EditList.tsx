import React from 'react';
import { styled } from 'storybook/theming';
import { tokenIn } from '../../../tokens/query/token.ts';
import type { Json, Theme, Token } from '../../../tokens/model.ts';
import { asReference } from '../../../tokens/values/references.ts';
import { describeTheme } from '../../../tokens/themes/choices.ts';
import { definitionAt, type Edit, isOrphan, keyOf, variantsOf } from '../../protocol/edits.ts';
import { TokenEditor } from './editors/TokenEditor.tsx';
import { Glyph } from './icons.tsx';
import { PagedList } from './PagedList.tsx';
import { Action, Empty, Muted } from './parts.tsx';
import { Flag, Row } from './Row.tsx';
import { type Scene, valueText } from './scene.ts';
import { Swatch } from './Swatch.tsx';

const Change = styled.span({
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: '0 6px',
});

/** A theme that shows the edit: the one nearest to the active theme, or else to the default. */
function themeShowing({ data, theme }: Scene, edit: Edit): Theme | undefined {
  return [{ ...theme, ...edit.when }, edit.when].find((candidate) => {
    const winner = definitionAt(data, edit.path, candidate);
    return winner && keyOf(winner) === keyOf(edit);
  });
}

function EditRow({ scene, edit }: { scene: Scene; edit: Edit }) {
  const { data, session } = scene;
  const { path, when } = edit;
  const orphan = isOrphan(data, edit);
  const theme = orphan ? undefined : themeShowing(scene, edit);
  const before = variantsOf(data, edit)[0]?.item.value;
  const token = theme && tokenIn(scene.edited, path, theme);

  function print(written: Json, resolved: Token | undefined): string {
    if (resolved && !asReference(written)) return valueText(resolved, scene.format);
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
              <Muted>{print(before, theme && tokenIn(scene.original, path, theme))}</Muted>
              <span role="img" aria-label="becomes" style={{ display: 'flex' }}>
                <Glyph name="arrow" />
              </span>
            </>
          )}
          <span>{print(edit.value, token)}</span>
        </Change>
      }
      note={context}
      action={<Action label={`Reset ${path}`} icon="reset" onClick={() => session.remove(edit)} />}
      editor={theme && <TokenEditor data={data} path={path} theme={theme} session={session} />}
    />
  );
}

export function EditList({ scene }: { scene: Scene }) {
  if (scene.edits.length === 0) {
    return (
      <Empty title="No edits">
        Open a token’s row to change it. Edits stay in this browser, and never touch your files.
      </Empty>
    );
  }
  return (
    <PagedList label="Edits" items={scene.edits}>
      {(edit) => <EditRow key={keyOf(edit)} scene={scene} edit={edit} />}
    </PagedList>
  );
}
