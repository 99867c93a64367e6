import { computed, defineComponent, h, provide } from 'vue';
import { inScope, lookOf, placeOf, type ThemeScopeOptions } from '../runtime/internal.ts';
import { FEED, type Feed, useFeed, useShown } from './feed.ts';

/**
 * A `div` that shows its content in another theme: CSS variables and composables inside follow it.
 *
 * @example
 * <ThemeScope :axes="{ mode: 'dark' }" surface><Card /></ThemeScope>
 */
export const ThemeScope = /* @__PURE__ */ defineComponent(
  (props: ThemeScopeOptions, { slots }) => {
    const outer = useFeed();
    const inner: Feed = {
      live: computed(() => inScope(outer.live.value, props)),
      rendered: computed(() => inScope(outer.rendered.value, props)),
      store: outer.store,
    };
    provide(FEED, () => inner);
    const shown = useShown(inner);
    return () => {
      const { attributes, style } = lookOf(placeOf(shown()), props.surface);
      return h('div', { ...attributes, style }, slots.default?.());
    };
  },
  {
    name: 'ThemeScope',
    props: { axes: Object, invert: Boolean, tokens: Object, surface: Boolean },
  },
);
