import React, { createContext, type ReactNode, useContext, useId, useMemo, useState } from 'react';
import { formatCount } from '../../../src/text/count.ts';
import type { Theme, Token, TokenSystem } from '../../../src/tokens/model.ts';
import { shortPath } from '../../../src/tokens/values.ts';
import { Breakable, PathText } from '../frame/Breakable.tsx';
import { Icon } from '../frame/Icon.tsx';
import { PlainValue } from '../values/ValueText.tsx';
import { moveInGraph } from './graph-keys.ts';
import { type Cluster, gather, MOST_NODES, neighboursOf, type Side } from './neighbours.ts';

interface GraphProps {
  system: TokenSystem;
  theme: Theme;
  token: Token;
  /** How many steps from the token start open. A wide fan stays closed. */
  depth: number;
  onFollow: (path: string) => void;
}

const SideContext = createContext<(GraphProps & { side: Side }) | undefined>(undefined);

const MORE_NODES = 40;

function Face({ token }: { token: Token }) {
  return (
    <>
      {token.type === 'color' && (
        <span className="tks-value-chip" style={{ backgroundColor: token.value }} />
      )}
      <span className="tks-graph-name" data-deprecated={token.deprecated ? '' : undefined}>
        <PathText path={token.path} />
      </span>
    </>
  );
}

function Branch({ row, children }: { row: ReactNode; children?: ReactNode }) {
  return (
    <li className="tks-branch">
      <div className="tks-branch-row">{row}</div>
      {children}
    </li>
  );
}

function Count({ count }: { count: number }) {
  return (
    <>
      <span className="tks-muted">{formatCount(count)}</span>
      <Icon name="chevron" />
    </>
  );
}

function TokenNode({ token, level }: { token: Token; level: number }) {
  const graph = useContext(SideContext);
  const [chosen, setOpen] = useState<boolean>();
  if (!graph) return null;
  const further = neighboursOf(graph.system, graph.theme, token, graph.side);
  const isOpen =
    chosen ?? (level < graph.depth && (graph.side === 'sources' || further.length <= 3));
  const what = graph.side === 'sources' ? 'refers to' : 'is used by';
  const row = (
    <>
      <button
        type="button"
        className="tks-graph-node"
        data-node=""
        tabIndex={-1}
        title={token.value}
        onClick={() => graph.onFollow(token.path)}
      >
        <Face token={token} />
      </button>
      {further.length > 0 && (
        <button
          type="button"
          className="tks-graph-fold"
          tabIndex={-1}
          aria-expanded={isOpen}
          aria-label={`${shortPath(token.path)} ${what} ${further.length}`}
          onClick={() => setOpen(!isOpen)}
        >
          <Count count={further.length} />
        </button>
      )}
    </>
  );
  return (
    <Branch row={row}>
      {isOpen && further.length > 0 && <Fan tokens={further} level={level + 1} />}
    </Branch>
  );
}

function ClusterNode({ cluster: { name, tokens }, level }: { cluster: Cluster; level: number }) {
  const [isOpen, setOpen] = useState(false);
  const row = (
    <button
      type="button"
      className="tks-graph-node"
      data-node=""
      data-cluster=""
      tabIndex={-1}
      aria-expanded={isOpen}
      onClick={() => setOpen(!isOpen)}
    >
      <span className="tks-graph-name">
        <Breakable text={`${name}…`} />
      </span>{' '}
      <Count count={tokens.length} />
    </button>
  );
  return <Branch row={row}>{isOpen && <Fan tokens={tokens} level={level} />}</Branch>;
}

/** The nodes that one node's edges lead to. */
function Fan({ tokens, level }: { tokens: readonly Token[]; level: number }) {
  const [limit, setLimit] = useState(MOST_NODES);
  const nodes = useMemo(() => gather(tokens), [tokens]);
  const hidden = nodes
    .slice(limit)
    .reduce((sum, node) => sum + ('tokens' in node ? node.tokens.length : 1), 0);
  // It stays when all are shown, or the focus would go with it.
  const more = (
    <button
      type="button"
      className="tks-graph-node"
      data-node=""
      data-cluster=""
      tabIndex={-1}
      onClick={() => setLimit(hidden ? limit + MORE_NODES : MOST_NODES)}
    >
      {hidden ? `${formatCount(hidden)} more` : 'Show fewer'}
    </button>
  );
  return (
    <ul className="tks-fan">
      {nodes
        .slice(0, limit)
        .map((node) =>
          'tokens' in node ? (
            <ClusterNode key={`{${node.name}}`} cluster={node} level={level} />
          ) : (
            <TokenNode key={node.path} token={node} level={level} />
          ),
        )}
      {nodes.length > MOST_NODES && <Branch row={more} />}
    </ul>
  );
}

function Wing({ side, ...graph }: GraphProps & { side: Side }) {
  const id = useId();
  const tokens = neighboursOf(graph.system, graph.theme, graph.token, side);
  if (tokens.length === 0) return null;
  return (
    <div className="tks-wing" data-side={side} role="group" aria-labelledby={id}>
      <div className="tks-wing-title" id={id}>
        {side === 'sources' ? 'Refers to' : `Used by ${formatCount(tokens.length)}`}
      </div>
      <SideContext.Provider value={{ ...graph, side }}>
        <Fan key={graph.token.path} tokens={tokens} level={1} />
      </SideContext.Provider>
    </div>
  );
}

/** A token between what it refers to and what refers to it. The edges are drawn by CSS, so they follow any wrapping. */
export function Graph(props: GraphProps) {
  const { token } = props;
  return (
    <div
      className="tks-graph"
      role="group"
      aria-label={`References of ${shortPath(token.path)}`}
      onKeyDown={moveInGraph}
    >
      <div className="tks-graph-body">
        <Wing {...props} side="sources" />
        <div className="tks-hub">
          <div
            className="tks-graph-node"
            data-node=""
            role="group"
            aria-label={`${shortPath(token.path)}. Arrow keys lead to the other tokens.`}
            tabIndex={0}
          >
            <Face token={token} />
            <span className="tks-hub-value">
              <PlainValue token={token} />
            </span>
          </div>
        </div>
        <Wing {...props} side="users" />
      </div>
    </div>
  );
}
