import React, { Fragment } from 'react';

/** A path or file name that wraps between its names, rather than in the middle of one. */
export function Breakable({ text }: { text: string }) {
  return text.split(/(?<=[./])/).map((piece, index) => (
    <Fragment key={index}>
      {index > 0 && <wbr />}
      {piece}
    </Fragment>
  ));
}
