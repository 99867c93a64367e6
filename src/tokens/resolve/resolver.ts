import { cached } from '../../data/collections.ts';
import type { Definition, Diagnostic, Region, Theme, TokenData, TokenSystem } from '../model.ts';
import { covers, spaceOf, type ThemeSpace } from '../themes/space.ts';
import { cssOf, type Reference, referencesIn } from '../values/references.ts';
import { TokenError } from '../values/token-error.ts';
import { extendGroups } from './extend-groups.ts';
import { absenceAt, mergeLayers, type Table, type Variant, variantAt } from './merge.ts';
import { brokenReference, type Lookups, type Outcome, outcomeOf } from './outcome.ts';
import { asPin } from './pinned-reference.ts';
import { GroupTraits } from './traits.ts';
import { Variables } from './variables.ts';

interface Frame {
  path: string;
  theme: Region;
  variant: Variant<Definition>;
  /** The references still to visit, last first. */
  pending: Reference[];
}

/** `var(--x,)` in a cycle is CSS's way to switch a variable off: all in the cycle are unset, on purpose. */
const isToggle = ({ variant }: Frame) => /var\([^(),]+,\s*\)/.test(cssOf(variant.item));

/** Resolves any token in any theme, on demand. Each result is kept for all themes that share it. */
export class Resolver implements Lookups {
  readonly space: ThemeSpace;
  readonly tokens: Table<Definition>;
  readonly traits: GroupTraits;

  readonly assigned: ReadonlyMap<string, TokenData['assigned'][number]>;
  /** What is wrong with `$extends`. */
  readonly groupDiagnostics: readonly Diagnostic[];
  private knownVariables: Variables | undefined;
  private outermostNames: ReadonlySet<string> | undefined;
  private readonly outcomes = new Map<string, Outcome[]>();

  constructor(private readonly data: TokenData) {
    this.space = spaceOf(data);
    const tables = mergeLayers(data, this.space);
    this.groupDiagnostics = extendGroups(tables, this.space);
    this.tokens = tables.tokens;
    this.traits = new GroupTraits(tables, this.space);

    this.assigned = new Map(data.assigned.map((entry) => [entry.path, entry]));
  }

  get variables(): Variables {
    return (this.knownVariables ??= new Variables(this.tokens, this.data));
  }

  readonly hasName = (reference: string): boolean => {
    const { path } = this.targetOf(reference, this.space.all);
    if (this.tokens.has(path)) return true;
    const outermost = (name: string) => name.split('.', 1).join();
    this.outermostNames ??= new Set([...this.tokens.keys()].map(outermost));
    return path.includes('.') && this.outermostNames.has(outermost(path));
  };

  targetOf(path: string, theme: Region): { path: string; theme: Region; axis?: string } {
    const pin = path.includes(':') && !this.tokens.has(path) && asPin(path, this.data.axes);
    if (!pin) return { path, theme };
    const { space } = this;
    return {
      ...pin,
      theme: space.widen(theme, pin.axis) & space.where({ [pin.axis]: pin.context }),
    };
  }

  known(path: string, theme: Region): Outcome | undefined {
    const kept = this.outcomes.get(path);
    // Most tokens are the same in every theme, and comparing regions allocates.
    if (kept?.[0]?.when === this.space.all) return kept[0];
    return kept?.findLast(({ when }) => covers(when, theme));
  }

  /** The outcome of `path` in one theme, or nothing where the theme has no such token. */
  outcome(path: string, theme: Region): Outcome | undefined {
    const known = this.known(path, theme);
    if (known) return known;
    const variant = variantAt(this.tokens.get(path), theme);
    if (!variant) return undefined;
    const isReady = referencesIn(variant.item).every((reference) =>
      this.known(reference.path, theme),
    );
    if (isReady) this.keep(path, outcomeOf(this, path, variant, theme));
    else this.descend(path, theme);
    return this.known(path, theme);
  }

  /** As `outcome`, with the themes around this one that have the same outcome, or also lack one. */
  lookUp(path: string, theme: Region): { outcome: Outcome | undefined; when: Region } {
    const outcome = this.outcome(path, theme);
    return { outcome, when: outcome?.when ?? absenceAt(this.tokens.get(path), theme, this.space) };
  }

  /** Takes what a resolver with the same variants and variables knows, but for the outcomes of `changed`. */
  adopt(other: Resolver, changed: ReadonlySet<string>): void {
    this.knownVariables ??= other.variables;
    for (const [path, outcomes] of other.outcomes) {
      const former = other.tokens.get(path)?.variants;
      const variants = this.tokens.get(path)?.variants;
      if (!former || !variants || changed.has(path) || this.outcomes.has(path)) continue;
      // With this resolver's own variants, which know where they now stand in their files.
      const moved = (outcome: Outcome) => ({
        ...outcome,
        variant: variants[former.indexOf(outcome.variant)] ?? outcome.variant,
      });
      this.outcomes.set(path, outcomes.map(moved));
    }
  }

  private descend(path: string, theme: Region): void {
    // Depth first on a stack of our own: a chain of aliases may be longer than the call stack.
    const stack: Frame[] = [];
    const depths = new Map<string, number>();
    const enter = ({ path: target, theme: at }: { path: string; theme: Region }) => {
      const variant = variantAt(this.tokens.get(target), at);
      if (!variant || this.known(target, at)) return;
      const key = at === theme ? target : `${at}\0${target}`;
      const depth = depths.get(key);
      if (depth !== undefined) return this.failCycle(stack.splice(depth));
      depths.set(key, stack.length);
      stack.push({
        path: target,
        theme: at,
        variant,
        pending: referencesIn(variant.item).reverse(),
      });
    };
    enter({ path, theme });
    for (let frame = stack.at(-1); frame; frame = stack.at(-1)) {
      const reference = frame.pending.pop();
      if (reference) enter(this.targetOf(reference.path, frame.theme));
      else {
        stack.pop();
        this.keep(frame.path, outcomeOf(this, frame.path, frame.variant, frame.theme));
      }
    }
  }

  private keep(path: string, outcome: Outcome): void {
    const kept = this.outcomes.get(path);
    if (kept) kept.push(outcome);
    else this.outcomes.set(path, [outcome]);
  }

  /** One member reports the cycle: the same one, wherever the search came in. */
  private failCycle(members: Frame[]): void {
    const shared = members.reduce((region, { variant }) => region & variant.when, this.space.all);
    const crossesThemes = members.some(({ theme }) => theme !== members[0]?.theme);
    const paths = members.map(({ path }) => path);
    if (members.some(isToggle) && members.every(({ variant }) => variant.item.dialect === 'css')) {
      for (const { path, theme, variant } of members) {
        const unset = outcomeOf(
          this,
          path,
          { ...variant, item: { ...variant.item, value: 'initial' } },
          theme,
        );
        this.keep(path, {
          ...unset,
          variant,
          when: unset.when & shared,
          ...(unset.token && { followsReferences: false }),
        });
      }
      return;
    }

    const head = paths.reduce((first, path) => (path < first ? path : first));
    const start = paths.indexOf(head);
    const ring = [...paths.slice(start), ...paths.slice(0, start), head];
    const shown = ring.length > 12 ? [...ring.slice(0, 10), '…', head] : ring;
    const cycle = new TokenError(
      'reference-cycle',
      `is part of a reference cycle, ${shown.join(' → ')}`,
    );
    for (const [index, { path, theme, variant }] of members.entries()) {
      const error =
        path === head ? cycle : brokenReference(paths[index + 1] ?? paths[0] ?? head, []);
      this.keep(path, { variant, when: crossesThemes ? theme : shared, error });
    }
  }
}

const resolvers = /* @__PURE__ */ cached((data: TokenData) => new Resolver(data));

export function resolverOf({ data }: Pick<TokenSystem, 'data'>): Resolver {
  return resolvers(data);
}

// A block asks after thousands of tokens with one theme object.
const regionsOf = /* @__PURE__ */ cached((space: ThemeSpace) =>
  cached((theme: Theme) => space.ofTheme(theme)),
);

/** The outcome of one path in one theme, without resolving the rest of it. The theme must not change afterwards. */
export function outcomeIn(system: TokenSystem, path: string, theme: Theme): Outcome | undefined {
  const resolver = resolverOf(system);
  return resolver.outcome(path, regionsOf(resolver.space)(theme));
}
