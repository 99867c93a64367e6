import React, { createContext, useContext } from 'react';
import { shortPath } from '../../../src/tokens/values.ts';
import type { Catalog } from '../../data/catalog.ts';
import { Breakable } from '../frame/Breakable.tsx';

/** Takes the detail around to another token. */
export const FollowContext = createContext<(path: string) => void>(() => {});

export function TokenLink({ path, text = shortPath(path) }: { path: string; text?: string }) {
  const follow = useContext(FollowContext);
  return (
    <button type="button" className="tks-link" onClick={() => follow(path)}>
      <Breakable text={text} />
    </button>
  );
}

/** `{any name}`, or names joined by dots. A bare word would turn "white" into a link. */
const MENTION = /(\{[^{}]+\}|[\p{L}\p{N}$_-]+(?:\.[\p{L}\p{N}$_-]+)+)/u;

/** Prose in which the tokens that it names are links. */
export function LinkedText({ text, catalog }: { text: string; catalog: Catalog }) {
  return text.split(MENTION).map((piece, index) => {
    const path = piece.replace(/^\{|\}$/g, '');
    if (index % 2 === 0 || !catalog.find(path)) return piece;
    // The braces stay, as a suggestion is there to be typed.
    return (
      <TokenLink
        key={index}
        path={catalog.find(path)?.path ?? path}
        text={piece.replace('.$root', '')}
      />
    );
  });
}
