import React from 'react';

/** Spaces its children by the density's gap, in a column or in a row that wraps. */
export function Stack({ row, children }: { row?: boolean; children: React.ReactNode }) {
  return (
    <div style={{ display: row ? 'flex' : 'grid', flexWrap: 'wrap', gap: 'var(--layout-gap)' }}>
      {children}
    </div>
  );
}
