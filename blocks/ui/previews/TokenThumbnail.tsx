import React, { createElement } from 'react';
import type { Token } from '../../../src/tokens/model.ts';
import { useStyles } from '../styles.tsx';
import { previewOfType } from './Preview.tsx';

/**
 * A token's preview at the size of an icon, for the panel. It is painted from the value, since the
 * manager's page has none of the tokens' variables.
 */
export function TokenThumbnail({
  token: given,
}: {
  token: Pick<Token, 'type' | 'value'> & Partial<Token>;
}) {
  useStyles();
  const token: Token = {
    path: '',
    variable: '--_',
    raw: given.value,
    aliasChain: [],
    tier: 'primitive',
    stability: 'stable',
    file: '',
    ...given,
  };
  const { variable: cssVar, path: id, type, tier, stability } = token;
  const entry = { cssVar, id, type, tier, stability, cssOutputFile: '', isPaired: false };
  return (
    <span className="tks-scope tks-preview tks-thumbnail">
      {createElement(previewOfType(type), { token, entry, paint: token.value, size: 'small' })}
    </span>
  );
}
