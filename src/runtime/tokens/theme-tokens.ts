import type { Theme, TokenData, TokenSystem } from '../../tokens/model.ts';
import { resolverOf } from '../../tokens/resolve/resolver.ts';
import { createSystem, themeRegion } from '../../tokens/system/create.ts';
import { contextOf, matchName } from '../../tokens/themes/choices.ts';
import { RUN_TIME, withContext, withValues } from '../../tokens/patch/run-time.ts';
import { paintThemeColor, type ThemeTarget } from '../prepaint/first-paint.ts';
import { named } from '../store/plan.ts';
import { attachTokens, type LiveTokens } from './store-tokens.ts';
import { SYSTEM } from '../store/system-choice.ts';
import { themeColorScript } from './theme-color.ts';
import { variableOf, warnOfUnknown } from '../bindings/token-info.ts';
import type { ThemeTokens, TokenValues } from '../store/types.ts';

interface Registration {
  axis: string;
  context: string;
  values: TokenValues;
}

/** The tokens as last saved, which a dev server replaces. */
interface Hot {
  system: TokenSystem;
  listeners: Set<() => void>;
}

/** The part of `theme` that `system` knows. */
function within({ axes }: TokenSystem, theme: Theme): Theme {
  return Object.fromEntries(axes.map((axis) => [axis.name, contextOf(axis, theme)]));
}

function changesOf(built: TokenSystem, system: TokenSystem, theme: Theme): Record<string, string> {
  if (system === built) return {};
  // The stylesheet has no rule for a new context, so nothing in it can be relied on.
  const isBuilt = built.axes.every((axis) => axis.contexts.includes(contextOf(axis, theme)));
  const before = isBuilt ? built.resolve(theme) : undefined;
  const region = themeRegion(system.data, theme);
  const changes = new Map<string, string>();
  for (const [path, token] of system.resolve(theme)) {
    if (token.file !== RUN_TIME && before?.get(path)?.value === token.value) continue;
    changes.set(token.variable, token.value);
    const outcome = resolverOf(system.data).outcome(path, region);
    if (outcome?.token) outcome.parts?.forEach((value, variable) => changes.set(variable, value));
  }
  return Object.fromEntries(changes);
}

/** Through the CSSOM, which a content security policy allows where it forbids style text. */
function paintVariables({ style }: ThemeTarget, variables: Record<string, string>): () => void {
  const before = Object.keys(variables).map((name) => ({
    name,
    value: style.getPropertyValue(name),
  }));
  for (const [name, value] of Object.entries(variables)) style.setProperty(name, value);
  return () => before.forEach(({ name, value }) => style.setProperty(name, value));
}

function layered(
  built: TokenSystem,
  registrations: Registration[],
  overrides: TokenValues,
  hot: Hot,
): LiveTokens {
  // All contexts first, so that a new one copies the default as it was built.
  const widened = registrations.reduce(
    (data, { axis, context }) => withContext(data, axis, context),
    built.data,
  );
  const registered = registrations.reduce(
    (data, { axis, context, values }) => withValues(data, values, { [axis]: context }),
    widened,
  );
  const data = withValues(registered, overrides);
  const system = data === built.data ? built : createSystem(data);
  const resolve = (theme: Theme) => system.resolve(within(system, theme));
  const changes = (theme: Theme) => changesOf(built, system, within(system, theme));
  const tokens: LiveTokens = {
    system,
    resolve,
    changes,
    variableOf: (path) =>
      resolverOf(data).tokens.has(path)
        ? resolverOf(data).variables.of(path)
        : variableOf(system, path),
    override: (values) => layered(built, registrations, snapshot(values), hot),
    register(axisName, contextName, values) {
      const known = named('axis', system.axes, axisName);
      const axis = known.name;
      const context = matchName(known.contexts, contextName) ?? contextName;
      const isTaken = known.system && !known.contexts.includes(context);
      if (!context || (isTaken && context.toLowerCase() === SYSTEM))
        throw new Error(`Axis "${axis}" cannot have a context "${context}". Choose another name.`);
      const added = { axis, context, values: snapshot(values) };
      const at = registrations.findIndex((old) => old.axis === axis && old.context === context);
      const all = at < 0 ? [...registrations, added] : registrations.with(at, added);
      return layered(built, all, overrides, hot);
    },
    extend: (axes) =>
      axes.map((axis) => {
        const added = registrations.flatMap((one) => (one.axis === axis.name ? one.context : []));
        return { ...axis, contexts: [...new Set([...axis.contexts, ...added])] };
      }),
    paint(target, theme, themeColor) {
      const undoVariables = paintVariables(target, changes(theme));
      const color = themeColor && resolve(theme).get(themeColor)?.value;
      if (themeColor && !color) warnOfUnknown(system, themeColor);
      const undoColor = color ? paintThemeColor(target.ownerDocument, color) : undefined;
      return () => {
        undoVariables();
        undoColor?.();
      };
    },
    update(next) {
      hot.system = createSystem(next);
      for (const listener of hot.listeners) listener();
    },
    latest: () =>
      hot.system === built ? tokens : layered(hot.system, registrations, overrides, hot),
    onUpdate(listener) {
      // A server's stores are never destroyed, and must not pile up here.
      if (globalThis.document) hot.listeners.add(listener);
      return () => void hot.listeners.delete(listener);
    },
    colorScript: (path, resolved) => themeColorScript(data, path, resolved),
    attach: (store, redraw) => attachTokens(tokens, store, redraw),
  };
  return tokens;
}

/** Values are kept and layered again later. `structuredClone` would refuse a reactive proxy. */
function snapshot(values: TokenValues): TokenValues {
  return JSON.parse(JSON.stringify(values));
}

/** What a generated theme module calls, to give a store its tokens. */
export function createThemeTokens(data: TokenData): ThemeTokens {
  const system = createSystem(data);
  return layered(system, [], {}, { system, listeners: new Set() });
}
