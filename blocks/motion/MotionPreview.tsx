import React, { useState } from 'react';
import { pagesOf } from '../../src/data/collections.ts';
import { sortTokens } from '../../src/tokens/query.ts';
import { codeName } from '../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../data/catalog.ts';
import { curveIn } from '../ui/previews/curve.ts';
import { CubicBezierPreview } from '../ui/previews/motion-previews.tsx';
import type { PreviewProps, StyleWithVariables } from '../ui/previews/preview-props.ts';
import { Preview } from '../ui/previews/Preview.tsx';
import type { ShowcaseProps, Subject } from '../ui/showcase/showcase-props.ts';
import { Showcase } from '../ui/showcase/Showcase.tsx';
import { TokenItems } from '../ui/showcase/TokenItems.tsx';
import css from './motion.css?inline';

export type MotionPreviewProps = ShowcaseProps;

const TYPES = ['duration', 'cubicBezier', 'transition'];

const SUBJECT: Subject = {
  name: 'MotionPreview',
  styles: css,
  types: TYPES,
  order: (tokens) =>
    TYPES.flatMap((type) =>
      sortTokens(
        tokens.filter((token) => token.type === type),
        type === 'duration' ? 'value' : 'path',
      ),
    ),
  paginate: (tokens) => pagesOf(tokens, 40),
};

function Run(props: PreviewProps) {
  const { token, paint } = props;
  // A duration has no easing and an easing no duration, so each borrows a neutral one.
  const timings: Record<string, string> = {
    duration: `${paint} linear`,
    cubicBezier: `1s ${paint}`,
  };
  const style: StyleWithVariables = { '--tks-timing': timings[token.type] ?? paint };
  const easing = token.type === 'duration' ? 'linear' : (token.value ?? '');
  return (
    <>
      {curveIn(easing) && <CubicBezierPreview {...props} token={{ ...token, value: easing }} />}
      <span className="tks-run">
        <span className="tks-runner" style={style} />
      </span>
    </>
  );
}

function ReplayIcon() {
  return (
    <svg className="tks-icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d="M2.6 9.2a5.5 5.5 0 1 0 .9-4.4M3 1.8v3.4h3.4" />
    </svg>
  );
}

function Player({
  catalog,
  token,
  rounds,
}: {
  catalog: Catalog;
  token: ShownToken;
  rounds: number;
}) {
  const [replays, setReplays] = useState(0);
  return (
    <>
      {/* A new element starts its animation afresh, a user's preview included. */}
      <Preview
        key={`${rounds + replays} ${token.value}`}
        catalog={catalog}
        token={token}
        drawing={Run}
      />
      <button
        type="button"
        className="tks-action tks-play"
        aria-label={`Replay ${codeName(token)}`}
        data-played={rounds + replays > 0 || undefined}
        onClick={() => setReplays(replays + 1)}
      >
        <ReplayIcon />
      </button>
    </>
  );
}

/**
 * Plays durations, easings and transitions side by side. Under reduced motion nothing moves, and a
 * replay fades in with the token's timing.
 *
 * @example
 * <MotionPreview type="cubicBezier" />
 */
export function MotionPreview(props: MotionPreviewProps) {
  const [rounds, setRounds] = useState(0);
  const replayAll = (
    <button type="button" className="tks-action" onClick={() => setRounds(rounds + 1)}>
      <ReplayIcon />
      Replay all
    </button>
  );
  return (
    <Showcase subject={SUBJECT} props={props} controls={replayAll}>
      {(page) => (
        <>
          <TokenItems
            page={page}
            layout="rows"
            draw={(token) => <Player catalog={page.catalog} token={token} rounds={rounds} />}
          />
          <div className="tks-footnote tks-still">
            Reduced motion is on, so a replay fades in and does not move.
          </div>
        </>
      )}
    </Showcase>
  );
}
