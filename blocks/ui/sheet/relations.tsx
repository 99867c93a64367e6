import React, { useState } from 'react';
import { formatCount } from '../../../src/text/count.ts';
import {
  originOf,
  partTargets,
  referencesOf,
  referrersOf,
  sortTokens,
} from '../../../src/tokens/query.ts';
import { Breakable } from '../frame/Breakable.tsx';
import { ValueText } from '../values/ValueText.tsx';
import { Section, type Subject } from './Section.tsx';
import { TokenLink } from './TokenLink.tsx';

/** Where the value comes from: each hop of an alias, or else the tokens that it is made of. */
export function Aliases({ system, theme, catalog, token }: Subject) {
  if (token.aliasChain.length) {
    return (
      <Section title="Alias chain">
        <ol className="tks-chain">
          <li className="tks-mono">
            <Breakable text={token.path} />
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
  const sources = referencesOf(system, token.path, theme);
  if (!sources.length) return null;
  const { derivation } = originOf(system, token.path, theme);
  const linkedAsParts = new Set(partTargets(system, token, theme).values());
  if (sources.every((path) => linkedAsParts.has(path))) return null;
  return (
    <Section title={derivation ? `Derived from (${derivation})` : 'Refers to'}>
      <ul className="tks-related">
        {sources.map((path) => (
          <li key={path}>
            <TokenLink path={path} />
            <ValueText token={catalog.find(path)} chip />
          </li>
        ))}
      </ul>
    </Section>
  );
}

const FIRST_REFERRERS = 8;
const MORE_REFERRERS = 100;

export function Referrers({ system, theme, token }: Subject) {
  const [limit, setLimit] = useState(FIRST_REFERRERS);
  const referrers = sortTokens(referrersOf(system, token.path, theme));
  const hidden = referrers.length - limit;
  return (
    <Section title={referrers.length ? `Used by ${formatCount(referrers.length)}` : 'Used by'}>
      {referrers.length ? (
        <ul className="tks-related">
          {referrers.slice(0, limit).map(({ path }) => (
            <li key={path}>
              <TokenLink path={path} />
            </li>
          ))}
        </ul>
      ) : (
        <div className="tks-muted">No other token in this theme.</div>
      )}
      {referrers.length > FIRST_REFERRERS && (
        <button
          type="button"
          className="tks-button"
          data-outlined=""
          onClick={() => setLimit(hidden > 0 ? limit + MORE_REFERRERS : FIRST_REFERRERS)}
        >
          {hidden > 0 ? `Show ${Math.min(hidden, MORE_REFERRERS)} more` : 'Show fewer'}
        </button>
      )}
    </Section>
  );
}
