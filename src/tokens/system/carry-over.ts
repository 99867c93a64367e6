import { sameJson } from '../../data/delta.ts';
import type { TokenData, TokenDocument, TokenSystem } from '../model.ts';
import { withDependents } from '../query/references.ts';
import { graphOf } from '../resolve/graph.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { referencesIn } from '../values/references.ts';

const frameOf = ({ axes, layers, assigned, settings }: TokenData) => [
  axes,
  layers,
  assigned,
  settings,
];
const outlineOf = ({ file, groups, tokens }: TokenDocument) => [
  file,
  groups,
  tokens.map(({ path }) => path),
];

/** Whether all that an outcome depends on is the same, other than what definitions say. */
function sameFrame(a: TokenData, b: TokenData): boolean {
  const isSame = (document: TokenDocument, index: number) => {
    const other = b.documents[index];
    return document === other || (other && sameJson(outlineOf(document), outlineOf(other)));
  };
  return (
    sameJson(frameOf(a), frameOf(b)) &&
    a.documents.length === b.documents.length &&
    a.documents.every(isSame)
  );
}

/** How a system differs from the one before a save. */
export interface Revision {
  /** The paths that have another definition. */
  redefined: string[];
  /** Whether one of those refers to other tokens than it did. */
  isRewired: boolean;
}

/** Nothing if the systems differ in more than what some definitions say. */
export function revisionOf(previous: TokenSystem, next: TokenSystem): Revision | undefined {
  if (!sameFrame(previous.data, next.data)) return undefined;
  const [before, after] = [resolverOf(previous), resolverOf(next)];
  const revision: Revision = { redefined: [], isRewired: false };
  for (const [path, { variants }] of after.tokens) {
    const former = before.tokens.get(path)?.variants ?? [];
    for (const [index, { item }] of variants.entries()) {
      const was = former[index]?.item;
      if (sameJson(item, was)) continue;
      // Any token may feel it when another's variable changes.
      if (!was || was.variable !== item.variable || before.variables.isContested(path))
        return undefined;
      revision.redefined.push(path);
      revision.isRewired ||= !sameJson(referencesIn(was), referencesIn(item));
    }
  }
  return revision;
}

/**
 * Spares a new system the work that the one before a save has done. If the save has only changed
 * what some tokens say, all that do not depend on those keep their results, as the same objects.
 * No answer of the system changes by this.
 */
export function carryOver(previous: TokenSystem, next: TokenSystem): void {
  const revision = previous === next ? undefined : revisionOf(previous, next);
  if (!revision) return;
  const [before, after] = [resolverOf(previous), resolverOf(next)];
  after.adopt(before, withDependents(previous, revision.redefined));
  if (!revision.isRewired) graphOf(after, before);
}
