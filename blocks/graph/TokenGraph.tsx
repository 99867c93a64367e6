import React, { useRef } from 'react';
import { useActiveAxes, useTokenscopeData } from '../../src/react/internal.ts';
import type { BlockPath, TokenSystem } from '../../src/tokens/model.ts';
import { knownPath } from '../../src/tokens/query.ts';
import { shortPath } from '../../src/tokens/values.ts';
import { RememberingBlock } from '../ui/frame/Block.tsx';
import { BlockHeader, type HeaderProps } from '../ui/frame/BlockHeader.tsx';
import { EmptyState } from '../ui/frame/EmptyState.tsx';
import { Icon } from '../ui/frame/Icon.tsx';
import { NoTokens } from '../ui/frame/NoTokens.tsx';
import { WrongProps } from '../ui/frame/WrongProps.tsx';
import { Graph } from '../ui/graph/Graph.tsx';
import { type Memory, useRemembered } from '../ui/hooks/use-remount-memory.ts';
import css from './token-graph.css?inline';

export interface TokenGraphProps extends HeaderProps {
  /** The token in the middle. */
  path: BlockPath;
}

/** Further sources and users are a click away. */
const OPEN_STEPS = 4;

/**
 * What a token refers to and what refers to it, in the active theme.
 *
 * @example
 * <TokenGraph path="color.accent" />
 */
export function TokenGraph(props: TokenGraphProps) {
  const { path, className } = props;
  const system = useTokenscopeData();
  return (
    <RememberingBlock name="TokenGraph" styles={css} className={className} signature={[path]}>
      {(memory) => {
        if (typeof path !== 'string' || !path)
          return (
            <WrongProps block="TokenGraph">Name one token, as in path="color.text".</WrongProps>
          );
        if (!system) return <NoTokens catalog={undefined} selection={{}} />;
        return <Content {...props} system={system} memory={memory} />;
      }}
    </RememberingBlock>
  );
}

function Content({
  path,
  title,
  caption,
  system,
  memory,
}: TokenGraphProps & { system: TokenSystem; memory: Memory }) {
  const theme = useActiveAxes();
  const frame = useRef<HTMLDivElement>(null);
  const [walked, setTrail] = useRemembered(memory, 'trail');
  const trail = walked?.[0] === path ? walked : [path];
  const shown = knownPath(system, trail.at(-1) ?? path);
  const previous = trail.at(-2);
  const token = system.tokenIn(shown, theme);

  function go(next: readonly string[]) {
    setTrail(next);
    // The control that was used is about to go, and would take the focus with it.
    frame.current?.querySelector<HTMLElement>('.tks-hub [data-node]')?.focus();
  }

  return (
    <>
      <BlockHeader title={title} caption={caption} />
      <div className="tks-graph-frame" ref={frame}>
        {previous !== undefined && (
          <button type="button" className="tks-button" onClick={() => go(trail.slice(0, -1))}>
            <Icon name="back" />
            Back to {shortPath(previous)}
          </button>
        )}
        {token ? (
          <Graph
            {...{ system, theme, token }}
            depth={OPEN_STEPS}
            onFollow={(next) => go([...trail, next])}
          />
        ) : (
          <EmptyState icon="warning" heading="No token to show">
            {system.explainMissing(shown)}
          </EmptyState>
        )}
      </div>
    </>
  );
}
