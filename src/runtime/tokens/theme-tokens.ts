import { matchName } from '../../text/names.ts';
import type { TokenData, TokenSystem, TokenValues } from '../../tokens/model.ts';
import {
  type ContextValues,
  variablesOfPatch,
  withContextValues,
  withValues,
} from '../../tokens/patch.ts';
import { tokenAcrossThemes } from '../../tokens/query.ts';
import { createSystem } from '../../tokens/system.ts';
import { knownPart, spaceOf, SYSTEM } from '../../tokens/themes.ts';
import { named } from '../store/plan.ts';
import type { ApplyEdits, ThemeTokens } from '../store/types.ts';
import { type HotReload, hotReload, readingMethods } from './reading.ts';
import { attachTokens, type LiveTokens } from './store-tokens.ts';
import { MOST_COLORS, themeColorScript } from './theme-color.ts';

/** What is laid over the built tokens, in this order. */
interface Patches {
  registrations: ContextValues[];
  overrides?: TokenValues;
  edits?: ApplyEdits;
  /** The overrides of scopes, the outermost first. */
  scoped: TokenValues[];
}

function valuesOf(system: TokenSystem, path: string) {
  return tokenAcrossThemes(system, path, MOST_COLORS).map(({ when, token }) => ({
    value: token.value,
    within: [spaceOf(system).contextsOf(when)],
  }));
}

function patchedTokens(
  built: TokenSystem,
  patches: Patches,
  hot: HotReload<TokenSystem>,
  registered = withContextValues(built, patches.registrations),
): LiveTokens {
  const { registrations, overrides = {}, edits, scoped } = patches;
  const overridden = withValues(registered, overrides);
  const system = scoped.reduce(withValues, edits?.(overridden, registered) ?? overridden);
  const changed = (change: Partial<Patches>) =>
    patchedTokens(built, { ...patches, ...change }, hot, registered);
  const tokens: LiveTokens = {
    ...readingMethods(system),
    changes: (theme) => variablesOfPatch(built, system, knownPart(system, theme)),
    override: (values) => changed({ overrides: snapshot(values), scoped: [] }),
    overrideMore: (values) => changed({ scoped: [...scoped, snapshot(values)] }),
    edit: (apply) => changed({ edits: apply }),
    editable: () => registered,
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
      return patchedTokens(built, { ...patches, registrations: all }, hot);
    },
    withContexts: (axes) =>
      axes.map((axis) => {
        const added = registrations.flatMap((one) => (one.axis === axis.name ? one.context : []));
        return { ...axis, contexts: [...new Set([...axis.contexts, ...added])] };
      }),
    update: (json) => hot.set(createSystem(JSON.parse(json))),
    latest: () => (hot.get() === built ? tokens : patchedTokens(hot.get(), patches, hot)),
    onUpdate: (listener) => hot.subscribe(listener),
    colorScript: (path, resolved) =>
      themeColorScript(system.axes, valuesOf(system, path), resolved),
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
  return patchedTokens(system, { registrations: [], scoped: [] }, hotReload(system));
}
