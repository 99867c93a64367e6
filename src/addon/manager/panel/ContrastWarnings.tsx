import React, { useDeferredValue, useMemo } from 'react';
import { styled } from 'storybook/theming';
import { formatRatio } from '../../../color/contrast.ts';
import { brokenPairs } from '../edits/contrast.ts';
import { Notice } from './Notices.tsx';
import { Action, Mono } from './parts.tsx';
import type { Scene } from './scene.ts';

const Tray = styled.div({ flex: 'none', maxHeight: '35%', overflowY: 'auto' });

export function ContrastWarnings({ scene }: { scene: Scene }) {
  const { data, edits, theme, session } = useDeferredValue(scene);
  const broken = useMemo(() => brokenPairs(data, edits, theme), [data, edits, theme]);
  return (
    <Tray role="status" aria-label="Contrast">
      {broken.map(({ pair, ratio, min, where, fix }, index) => (
        <Notice
          key={index}
          actions={fix && <Action label="Use a readable colour" onClick={() => session.put(fix)} />}
        >
          <Mono>{pair.foreground}</Mono> on <Mono>{pair.background}</Mono> has a contrast of{' '}
          <strong>{formatRatio(ratio)}</strong>
          {where}, and needs {min}.
          {typeof fix?.value === 'string' && (
            <>
              {' '}
              It passes with <Mono>{fix.path}</Mono> as <Mono>{fix.value}</Mono>.
            </>
          )}
        </Notice>
      ))}
    </Tray>
  );
}
