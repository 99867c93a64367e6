import type { TokenEntry } from './entry.ts';

type Extra = Partial<TokenEntry>;

function token(id: string, type: string, valueLight?: string, extra: Extra = {}): TokenEntry {
  return {
    cssVar: `--mock-${id.replaceAll('.', '-')}`,
    id,
    type,
    tier: 'primitive',
    stability: 'stable',
    cssOutputFile: 'primitives.css',
    isPaired: false,
    valueLight,
    ...extra,
  };
}

function role(id: string, light: string, dark: string, description: string, extra?: Extra) {
  return token(`color.${id}`, 'color', light, {
    tier: 'semantic',
    cssOutputFile: 'colors.css',
    isPaired: true,
    valueDark: dark,
    hexLight: light,
    hexDark: dark,
    description,
    ...extra,
  });
}

function derived(id: string, parent: string, derivation: string, extra?: Extra) {
  return token(`color.${id}`, 'color', undefined, {
    tier: 'derived',
    cssOutputFile: 'states.css',
    derivedFrom: `--mock-color-${parent}`,
    derivation,
    ...extra,
  });
}

function createMockTokens(): TokenEntry[] {
  const semantic: Extra = { tier: 'semantic', cssOutputFile: 'semantic.css' };
  const wip: Extra = { ...semantic, stability: 'wip' };
  return [
    token('color.blue.100', 'color', '#dce8ff'),
    token('color.blue.400', 'color', '#7aa5ff'),
    token('color.blue.600', 'color', '#2457d6'),
    token('color.blue.1000', 'color', '#0b1c4a'),
    token('color.vivid.lime', 'color', 'oklch(0.85 0.3 140)', { stability: 'experimental' }),
    role('text.default', '#1b2029', '#eceff4', 'Body text and headings.'),
    role('text.muted', '#586172', '#a2abbb', 'Captions and hints.'),
    role('text.link', '#2457d6', '#7aa5ff', 'Links.', { aliasChain: ['color.blue.600'] }),
    role('surface.page', '#ffffff', '#12151b', 'The page behind everything.'),
    role('surface.accent', '#2457d6', '#7aa5ff', 'The main action of a view.'),
    role('surface.scrim', '#12151b66', '#000000a3', 'Dims the page behind a dialog.'),
    role('border.default', '#d5dae3', '#343b48', 'Cards and fields.'),
    role('border.danger', '#cf2f3b', '#ff8189', 'A field with an error.'),
    role('icon.default', '#586172', '#a2abbb', 'Icons beside text.'),
    role('icon.success', '#17854a', '#54d18c', 'Icons that confirm.', { stability: 'wip' }),
    derived('surface.accent-hover', 'surface-accent', 'hover'),
    derived('surface.accent-active', 'surface-accent', 'active'),
    derived('text.link-hover', 'text-link', 'hover'),
    derived('border.subtle', 'border-default', 'channel-modifier', { stability: 'experimental' }),
    token('space.2', 'dimension', '0.5rem'),
    token('space.4', 'dimension', '1rem'),
    token('space.10', 'dimension', '2.5rem'),
    token('space.gutter', 'dimension', '1rem', { ...semantic, aliasChain: ['space.4'] }),
    token('size.sidebar', 'dimension', '18rem', semantic),
    token('radius.control', 'dimension', '6px', semantic),
    token('opacity.disabled', 'number', '0.45', semantic),
    token('lightness.delta.hover', 'number', '-0.06', {
      description: 'Added to the lightness of a hovered colour.',
      registered: true,
      syntax: '<number>',
      inherits: true,
      initialValue: '0',
    }),
    token('font.family.sans', 'fontFamily', 'Inter, system-ui, sans-serif'),
    token('font.family.serif', 'fontFamily', 'Georgia, serif'),
    token('font.weight.regular', 'fontWeight', '400'),
    token('font.weight.bold', 'fontWeight', '700'),
    token('type.body', 'typography', '400 1rem/1.5 Inter, sans-serif', semantic),
    token('type.heading', 'typography', '700 2rem/1.2 Georgia, serif', semantic),
    token('duration.quick', 'duration', '120ms'),
    token('duration.slow', 'duration', '0.4s'),
    token('easing.standard', 'cubicBezier', 'cubic-bezier(0.3, 0, 0.1, 1)'),
    token('easing.spring', 'cubicBezier', 'cubic-bezier(0.3, 1.6, 0.6, 1)'),
    token('transition.reveal', 'transition', '400ms ease-out 0ms', wip),
    token('gradient.dawn', 'gradient', 'linear-gradient(90deg, #2457d6, #ff8189)', wip),
    token('outline.card', 'border', '1px solid #a2abbb', semantic),
    token('outline.focus', 'border', '2px solid #2457d6', semantic),
    token('shadow.raised', 'shadow', '0 1px 3px #12151b4d', semantic),
    token('shadow.floating', 'shadow', '0 6px 16px -2px #12151b59', semantic),
    token('stroke.divider', 'strokeStyle', 'solid'),
    token('stroke.dropzone', 'strokeStyle', 'dashed'),
  ];
}

/** Sample entries of every type and tier, for stories and tests. */
export const mockTokens: TokenEntry[] = /* @__PURE__ */ createMockTokens();
