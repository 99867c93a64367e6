import React from 'react';
import type { ShownToken } from '../data/catalog.ts';
import { PathText } from '../ui/frame/Breakable.tsx';
import { RolePreview } from '../ui/previews/RolePreview.tsx';
import type { Column } from '../ui/table/columns.tsx';
import { PlainValue } from '../ui/values/ValueText.tsx';

function NameAndValue({ token }: { token: ShownToken }) {
  return (
    <>
      <span className="tks-name" data-deprecated={token.deprecated ? '' : undefined}>
        <button type="button" className="tks-select tks-mono" data-selects="">
          <PathText path={token.path} />
        </button>
      </span>
      <span className="tks-detail tks-list-value">
        <PlainValue token={token} />
      </span>
      {token.description && <span className="tks-detail tks-list-about">{token.description}</span>}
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
    cell: ({ catalog, token }) => <RolePreview catalog={catalog} token={token} />,
  },
];
