import React, { Fragment } from 'react';
import { shortPath } from '../../../src/tokens/values.ts';

/** A browser would also break between two dashes. */
function withWholeDashes(text: string) {
  return text.split(/(--)/).map((piece, index) =>
    index % 2 ? (
      <span key={index} className="tks-dashes">
        {piece}
      </span>
    ) : (
      piece
    ),
  );
}

/** A name that wraps between its words, rather than in the middle of one. Browsers break after a hyphen by themselves. */
export function Breakable({ text }: { text: string }) {
  return text.split(/(?<=[./_])(?=\D)|(?<=\D\.)|(?<=\p{Ll})(?=\p{Lu})/u).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {piece.includes('--') ? withWholeDashes(piece) : piece}
    </Fragment>
  ));
}

/** A token's path as readers are shown it. */
export function PathText({ path }: { path: string }) {
  return <Breakable text={shortPath(path)} />;
}
