// The columns for the project's tokens, where a table names none. They say only what tells rows apart.
import React, { memo } from 'react';
import { codeName, codeUse, shortPath } from '../../../src/tokens/values.ts';
import type { Catalog, ShownToken } from '../../data/catalog.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { Badge } from '../frame/Badge.tsx';
import { Breakable, PathText } from '../frame/Breakable.tsx';
import { RolePreview } from '../previews/RolePreview.tsx';
import {
  type CellProps,
  RegisteredBadge,
  registrationOf,
  StabilityCell,
  ValueCell,
} from './cells.tsx';
import { buildColumns, type Column } from './columns.tsx';

/** Which of a token's labels to print. */
export interface Labels {
  type?: boolean;
  tier?: boolean;
}

const SEPARATOR = '\u00a0· ';

interface NameProps extends Pick<
  ShownToken,
  'path' | 'variable' | 'symbol' | 'description' | 'deprecated'
> {
  /** What the copy button gives. */
  use: string;
  facts: string;
  registration?: string;
}

// Its props are plain text, which a theme switch or a save mostly leaves as it is.
const Name = memo(function Name(props: NameProps) {
  const { path, description, deprecated, use, facts, registration } = props;
  // The path of a stylesheet's token is only its variable's name.
  const hasPath = codeName(props).replace(/^(--|[$@])/, '') !== shortPath(path);
  return (
    <>
      <span className="tks-name" data-deprecated={deprecated ? '' : undefined}>
        <button type="button" className="tks-select tks-mono" data-selects="">
          <Breakable text={codeName(props)} />
        </button>
        <CopyButton text={use} />
        {deprecated && <Badge tone="danger">deprecated</Badge>}
        <RegisteredBadge registration={registration} />
      </span>
      {description && <span className="tks-description">{description}</span>}
      {typeof deprecated === 'string' && !description?.includes(deprecated) && (
        <span className="tks-description">{deprecated}</span>
      )}
      {(hasPath || facts) && (
        <span className="tks-detail">
          {hasPath && <PathText path={path} />}
          {hasPath && facts && SEPARATOR}
          {facts}
        </span>
      )}
    </>
  );
});

/** A token's variable and path, and what it is for. */
export function NameCell({ catalog, token, labels = {} }: CellProps & { labels?: Labels }) {
  const { path, variable, symbol, description, deprecated } = token;
  const facts = [labels.type && token.type, labels.tier && token.tier]
    .filter(Boolean)
    .join(SEPARATOR);
  const registration = registrationOf(catalog.entryOf(token));
  return (
    <Name
      {...{ path, variable, symbol, description, deprecated, facts, registration }}
      use={codeUse(token)}
    />
  );
}

/** Asking what a token varies by resolves it in every theme, so only this many are compared. */
const MOST_COMPARED = 200;

function differs(tokens: readonly ShownToken[], valueOf: (token: ShownToken) => unknown): boolean {
  const first = tokens[0] && valueOf(tokens[0]);
  return tokens.some((token) => valueOf(token) !== first);
}

/** What the default columns depend on. It is mostly the same after a theme switch or a save. */
export function layoutOf(catalog: Catalog, tokens: readonly ShownToken[], groupBy?: string) {
  return {
    type: groupBy !== 'type' && differs(tokens, ({ type }) => type),
    tier: groupBy !== 'tier' && differs(tokens, ({ tier }) => tier),
    stability: differs(tokens, ({ stability }) => stability),
    axes:
      tokens.length > MOST_COMPARED || differs(tokens, (token) => catalog.variesBy(token).join()),
    onlyColors: tokens.every(({ type }) => type === 'color'),
  };
}

export function defaultColumns(layout: ReturnType<typeof layoutOf>): Column[] {
  const changes: Record<string, Partial<Column>> = {
    token: { width: 320, cell: (props) => <NameCell {...props} labels={layout} /> },
    swatch: {
      width: layout.onlyColors ? 84 : 160,
      cell: ({ catalog, token }) => <RolePreview catalog={catalog} token={token} />,
    },
    value: { cell: (props) => <ValueCell {...props} showsAxes={layout.axes} /> },
    stability: {
      cell: (props) =>
        props.token.stability === 'stable' ? (
          <span className="tks-hidden">stable</span>
        ) : (
          <StabilityCell {...props} />
        ),
    },
  };
  const names = [
    'token',
    'swatch',
    'value',
    ...(layout.stability ? ['stability' as const] : []),
  ] as const;
  return buildColumns(names, [], []).map((column) => ({ ...column, ...changes[column.kind] }));
}
