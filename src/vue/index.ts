import {
  computed,
  type ComputedRef,
  type MaybeRefOrGetter,
  toValue,
  type WritableComputedRef,
} from 'vue';
import {
  bindTheme,
  placeOf,
  type ThemeActions,
  type ThemeReadings,
  tokenAt,
  type TokenInfo,
} from '../runtime/internal.ts';
import type { TokenPath } from '../tokens/model.ts';
import { useFeed, useShown } from './feed.ts';

export { themePlugin } from './feed.ts';
export { ThemeScope } from './ThemeScope.ts';

type Readings = { [Key in keyof ThemeReadings]: ComputedRef<ThemeReadings[Key]> };

export type VueTheme = ThemeActions &
  Omit<Readings, 'theme'> & {
    /** The choice on the one axis. It can be written, as by `v-model`. */
    theme: WritableComputedRef<string>;
  };

/** The theme as refs, and its setters. The one-axis members are about `axis`, or else the colour scheme. */
export function useTheme(axis?: string): VueTheme {
  const feed = useFeed();
  const bound = bindTheme<Readings>(useShown(feed), feed.store, axis, computed);
  return { ...bound, theme: computed({ get: () => bound.theme.value, set: bound.setTheme }) };
}

/** A token in the active theme: `{ value, cssVar, type, description }`. */
export function useToken(path: MaybeRefOrGetter<TokenPath>): ComputedRef<TokenInfo> {
  const shown = useShown(useFeed());
  return computed(() => tokenAt(placeOf(shown()), toValue(path)));
}
