import React, { useDeferredValue, useMemo } from 'react';
import { styled } from 'storybook/theming';
import { formatRatio } from '../../../color/contrast.ts';
import { brokenPairs } from '../edits/contrast.ts';
import { Action, Mono } from '../ui/parts.tsx';
import { Banner } from './Banners.tsx';
import type { PanelState } from './panel-state.ts';

const Tray = styled.div({ flex: 'none', maxHeight: '35%', overflowY: 'auto' });

export function ContrastWarnings({ panel }: { panel: PanelState }) {
  const { original, edits, theme, session } = useDeferredValue(panel);
  const broken = useMemo(() => brokenPairs(original, edits, theme), [original, edits, theme]);
  return (
    <Tray role="status" aria-label="Contrast">
      {broken.map(({ pair, ratio, min, where, fix }, index) => (
        <Banner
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
        </Banner>
      ))}
    </Tray>
  );
}
