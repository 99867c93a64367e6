// What a save has changed in a stylesheet, found without the other stylesheets and the cascade.
import type { ChildNode, Container } from 'postcss';
import { variablesIn } from '../../../text/css-variables.ts';
import type { Definition } from '../../../tokens/model.ts';
import type { SourceDocument } from '../../files/source.ts';
import { type Declared, declarationsIn } from './declarations.ts';
import { usesLightDark } from './light-dark.ts';

/** All that a node says, but for what it holds and for the value of a rule's custom property. */
function outlineOf(node: ChildNode): string {
  if (node.type === 'rule') return node.selector;
  if (node.type === 'atrule') return `@${node.name} ${node.params}`;
  if (node.type === 'comment') return `${node.raws.before}/*${node.text}`;
  const isToken = node.parent?.type === 'rule' && node.prop.startsWith('--');
  return `${node.raws.before}${node.prop}:${isToken ? '' : node.value}${node.important ? '!' : ''}`;
}

/** The declarations that have another value, before and after. Nothing if anything else differs. */
function pairsIn(before: Container, after: Container): [Declared, Declared][] | undefined {
  const [old = [], now = []] = [before.nodes, after.nodes];
  if (old.length !== now.length) return undefined;
  const declared = declarationsIn(after);
  const pairs = declarationsIn(before).flatMap((one, index): [Declared, Declared][] => {
    const next = declared[index];
    return next && next.value !== one.value ? [[one, next]] : [];
  });
  for (const [index, node] of old.entries()) {
    const next = now[index];
    if (next?.type !== node.type || outlineOf(next) !== outlineOf(node)) return undefined;
    const inner = 'nodes' in node && 'nodes' in next ? pairsIn(node, next) : [];
    if (!inner) return undefined;
    pairs.push(...inner);
  }
  return pairs;
}

/** A definition has such a value as it is written. */
const isPlain = ({ variable, value }: Declared) =>
  !usesLightDark(value) && !variablesIn(value).includes(variable);

/**
 * Pairs each definition in `documents` that a save has changed with its successor. Nothing unless the
 * two stylesheets differ in plain values alone.
 */
export function changedValues(
  before: Container,
  after: Container,
  documents: readonly SourceDocument[],
): [Definition, Definition][] | undefined {
  const pairs = pairsIn(before, after);
  if (!pairs?.flat().every(isPlain)) return undefined;
  const values = new Map<unknown, string>(pairs.map(([{ node }, { value }]) => [node, value]));
  return documents.flatMap(({ tokens, taken }) =>
    tokens.flatMap((definition, index): [Definition, Definition][] => {
      const value = values.get(taken[index]?.node);
      return value === undefined ? [] : [[definition, { ...definition, value }]];
    }),
  );
}
