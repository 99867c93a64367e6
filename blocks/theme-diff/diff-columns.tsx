import React from 'react';
import { ThemeScope } from '../../src/react/internal.ts';
import type { Theme, TokenSystem } from '../../src/tokens/model.ts';
import { hiddenPartsOf } from '../../src/tokens/query.ts';
import type { Change } from '../../src/tokens/values.ts';
import type { Catalog } from '../data/catalog.ts';
import { Badge } from '../ui/frame/Badge.tsx';
import { RolePreview } from '../ui/previews/RolePreview.tsx';
import type { Column } from '../ui/table/columns.tsx';
import { NameCell } from '../ui/table/default-columns.tsx';
import { AliasOf, ValueText } from '../ui/values/ValueText.tsx';

export interface Side {
  label: string;
  system: TokenSystem;
  theme: Theme;
  catalog: Catalog;
}

function SideCell({ side: { system, theme, catalog }, path }: { side: Side; path: string }) {
  const token = system.tokenIn(path, theme);
  if (!token) return <span className="tks-muted">Not defined</span>;

  return (
    <div className="tks-diff-side">
      {/* A preview paints from the live variable, which must be that of its side. */}
      <ThemeScope axes={theme} className="tks-diff-preview">
        <RolePreview catalog={catalog} token={token} />
      </ThemeScope>
      <div className="tks-diff-value">
        <ValueText token={token} />
        {hiddenPartsOf(token).map(({ name, value }) => (
          <span key={name} className="tks-detail">
            {name}: {value}
          </span>
        ))}
        <AliasOf token={token} className="tks-detail" />
      </div>
    </div>
  );
}

export function diffColumns(from: Side, to: Side, changes: ReadonlyMap<string, Change>): Column[] {
  const name: Column = {
    kind: 'token',
    header: 'Token',
    width: 240,
    grows: true,
    cell(props) {
      const change = changes.get(props.token.path);
      return (
        <>
          <NameCell {...props} catalog={change === 'removed' ? from.catalog : to.catalog} />
          {change === 'added' && <Badge tone="novel">added</Badge>}
          {change === 'removed' && <Badge tone="danger">removed</Badge>}
        </>
      );
    },
  };
  const sides = Object.entries({ from, to }).map(([kind, side]): Column => ({
    kind,
    header: side.label,
    width: 150,
    grows: true,
    cell: ({ token }) => <SideCell side={side} path={token.path} />,
  }));
  return [name, ...sides];
}
