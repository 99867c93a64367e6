import React from 'react';
import { printValue } from '../../src/tokens/values.ts';
import type { ShownToken } from '../data/catalog.ts';
import { Breakable } from '../ui/frame/Breakable.tsx';
import { Preview } from '../ui/previews/Preview.tsx';
import type { Column } from '../ui/table/columns.tsx';
import { usePrintFormat } from '../ui/values/use-print-format.ts';

function NameAndValue({ token }: { token: ShownToken }) {
  const format = usePrintFormat();
  return (
    <>
      <span className="tks-name" data-deprecated={token.deprecated ? '' : undefined}>
        <button type="button" className="tks-select tks-mono" data-selects="">
          <Breakable text={token.path} />
        </button>
      </span>
      <span className="tks-detail tks-list-value">{printValue(token, format)?.text}</span>
    </>
  );
}

/** The explorer's table is narrow, and leaves the rest to the detail beside it. */
export const LIST_COLUMNS: readonly Column[] = [
  {
    kind: 'token',
    header: 'Token',
    width: 160,
    grows: true,
    cell: ({ token }) => <NameAndValue token={token} />,
  },
  {
    kind: 'swatch',
    header: 'Preview',
    width: 128,
    cell: ({ catalog, token }) => <Preview catalog={catalog} token={token} />,
  },
];
