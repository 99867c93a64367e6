import React, { useContext } from 'react';
import { originOf, referencesOf, referrersOf } from '../../../src/tokens/query.ts';
import { PathText } from '../frame/Breakable.tsx';
import { Graph } from '../graph/Graph.tsx';
import { ValueText } from '../values/ValueText.tsx';
import { Section, type SectionProps } from './Section.tsx';
import { FollowContext, TokenLink } from './TokenLink.tsx';

/** Each hop of an alias that has several. The graph shows a single one. */
export function Aliases({ token }: SectionProps) {
  if (token.aliasChain.length < 2) return null;
  return (
    <Section title="Alias chain">
      <ol className="tks-chain">
        <li className="tks-mono">
          <PathText path={token.path} />
        </li>
        {token.aliasChain.map((path) => (
          <li key={path}>
            <TokenLink path={path} />
          </li>
        ))}
        <li>
          <ValueText token={token} chip />
        </li>
      </ol>
    </Section>
  );
}

export function Relations(props: SectionProps) {
  const { system, theme, token } = props;
  const follow = useContext(FollowContext);
  const { derivation } = originOf(system, token.path, theme);
  const isAlone = [referencesOf, referrersOf].every(
    (of) => of(system, token.path, theme).length === 0,
  );
  return (
    <Section title={derivation ? `References (derived by ${derivation})` : 'References'}>
      {isAlone ? (
        <div className="tks-muted">It refers to no token in this theme, and none refers to it.</div>
      ) : (
        <Graph {...props} depth={1} onFollow={follow} />
      )}
    </Section>
  );
}
