import type { Definition } from '../model.ts';
import { referencesIn } from '../values/references.ts';
import type { Resolver } from './resolver.ts';

/** Which tokens refer to which, in any theme. */
export interface Graph {
  /** Path → the paths that its definitions refer to, whether or not those exist. */
  targets: ReadonlyMap<string, ReadonlySet<string>>;
  /** Path → the tokens that refer to it, in the order in which they are written. */
  referrers: ReadonlyMap<string, readonly string[]>;
}

/** The paths that a definition refers to directly. */
export function targetsOf(resolver: Resolver, definition: Definition): string[] {
  return referencesIn(definition).map(
    ({ path }) => resolver.targetOf(path, resolver.space.all).path,
  );
}

const NONE: ReadonlySet<string> = new Set();

function buildGraph(resolver: Resolver): Graph {
  const targets = new Map<string, ReadonlySet<string>>();
  const referrers = new Map<string, string[]>();
  for (const [path, { variants }] of resolver.tokens) {
    let all: Set<string> | undefined;
    for (const { item } of variants)
      for (const target of targetsOf(resolver, item)) (all ??= new Set()).add(target);
    targets.set(path, all ?? NONE);
    for (const target of all ?? NONE) {
      const list = referrers.get(target);
      if (list) list.push(path);
      else referrers.set(target, [path]);
    }
  }
  return { targets, referrers };
}

const graphs = new WeakMap<Resolver, Graph>();

/** `like` is a resolver whose tokens are known to refer to the same ones. */
export function graphOf(resolver: Resolver, like?: Resolver): Graph {
  const graph = graphs.get(resolver) ?? (like ? graphOf(like) : buildGraph(resolver));
  graphs.set(resolver, graph);
  return graph;
}

/** Every path, each after its targets. Those in or behind a possible cycle come last, in any order. */
export function dependencyOrder({ targets, referrers }: Graph): string[] {
  const waiting = new Map<string, number>();
  const order: string[] = [];
  for (const [path, all] of targets) {
    let count = 0;
    for (const target of all) if (targets.has(target)) count++;
    if (count) waiting.set(path, count);
    else order.push(path);
  }
  for (const path of order) {
    for (const referrer of referrers.get(path) ?? []) {
      const left = (waiting.get(referrer) ?? 0) - 1;
      if (left) waiting.set(referrer, left);
      else if (waiting.delete(referrer)) order.push(referrer);
    }
  }
  return [...order, ...waiting.keys()];
}
