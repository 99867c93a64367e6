import { matchName } from '../../text/names.ts';
import type { Theme, TokenData, TokenSystem, TokenValues } from '../../tokens/model.ts';
import {
  type ContextValues,
  variablesOfPatch,
  withContextValues,
  withValues,
} from '../../tokens/patch.ts';
import { createSystem } from '../../tokens/system.ts';
import { contextOf } from '../../tokens/themes.ts';
import { warnOfUnknown } from '../bindings/token-info.ts';
import { paintThemeColor, type ThemeTarget } from '../prepaint/first-paint.ts';
import { named } from '../store/plan.ts';
import { SYSTEM } from '../store/system-choice.ts';
import type { ThemeTokens } from '../store/types.ts';
import { attachTokens, type LiveTokens } from './store-tokens.ts';
import { themeColorScript } from './theme-color.ts';

/** The tokens as last saved, which a dev server replaces. */
interface HotReload {
  system: TokenSystem;
  listeners: Set<() => void>;
}

/** The part of `theme` that `system` knows. */
function knownPart({ axes }: TokenSystem, theme: Theme): Theme {
  return Object.fromEntries(axes.map((axis) => [axis.name, contextOf(axis, theme)]));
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

function patchedTokens(
  built: TokenSystem,
  registrations: ContextValues[],
  overrides: TokenValues[],
  hot: HotReload,
): LiveTokens {
  const system = overrides.reduce(withValues, withContextValues(built, registrations));
  const resolve = (theme: Theme) => system.resolve(knownPart(system, theme));
  const changes = (theme: Theme) => variablesOfPatch(built, system, knownPart(system, theme));
  const tokens: LiveTokens = {
    system,
    resolve,
    changes,
    variableOf: (path) => system.variableOf(path),
    override: (values) => patchedTokens(built, registrations, [snapshot(values)], hot),
    overrideMore: (values) =>
      patchedTokens(built, registrations, [...overrides, snapshot(values)], hot),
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
      return patchedTokens(built, all, overrides, hot);
    },
    withContexts: (axes) =>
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
      hot.system === built ? tokens : patchedTokens(hot.system, registrations, overrides, hot),
    onUpdate(listener) {
      // A server's stores are never destroyed, and must not pile up here.
      if (globalThis.document) hot.listeners.add(listener);
      return () => void hot.listeners.delete(listener);
    },
    colorScript: (path, resolved) => themeColorScript(system, path, resolved),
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
  return patchedTokens(system, [], [], { system, listeners: new Set() });
}
