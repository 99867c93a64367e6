import React from 'react';
import type { Measured } from '../../../src/tokens/checks.ts';
import type { ShownToken } from '../../data/catalog.ts';
import { Badge } from '../frame/Badge.tsx';
import { PathText } from '../frame/Breakable.tsx';

const TONES = {
  AAA: 'pass',
  AA: 'pass',
  Pass: 'pass',
  'AA large': 'caution',
  Unchecked: 'caution',
  Fail: 'danger',
} as const;

export function Grade({ grade }: { grade: keyof typeof TONES }) {
  return <Badge tone={TONES[grade]}>{grade}</Badge>;
}

/** A picture of text, as it may be illegible on purpose. The ratio beside it says how much. */
export function Sample({ seen }: Pick<Measured, 'seen'>) {
  const style = { color: seen.foreground, backgroundColor: seen.background };
  return <span className="tks-contrast-sample" style={style} aria-hidden="true" />;
}

interface PathButtonProps {
  path: string;
  /** Missing where the active theme lacks it, and so there is nothing to open. */
  token: ShownToken | undefined;
  open: (token: ShownToken) => void;
}

export function PathButton({ path, token, open }: PathButtonProps) {
  if (!token)
    return (
      <span className="tks-mono">
        <PathText path={path} />
      </span>
    );
  return (
    <button type="button" className="tks-contrast-path tks-mono" onClick={() => open(token)}>
      <PathText path={path} />
    </button>
  );
}
