import type { Token } from '../../tokens/model.ts';

export interface Namespace {
  name: string;
  type: string;
  /** What a token's name must hold, where its type is not enough. */
  hint?: RegExp;
  /** Names that hold the hint but mean something else. */
  except?: RegExp;
  /** The unit that the value must have. */
  unit?: string;
  /** The start of a name that would only repeat the namespace. */
  lead?: string;
}

const anyOf = (words: string) => new RegExp(`(^|-)(${words})(-|$)`);

const hinted = (name: string, type: string, words: string): Namespace => ({
  name,
  type,
  hint: anyOf(words),
  lead: words,
});

const SIZE = 'sizes?|sizing|dimensions?';
const RADIUS = '(border-)?(radius|radii)|rounded';
const CORNER = 'corners?|rounding|roundness';
const FONT_SIZE = `(${SIZE})-(fonts?|text|type|typography)|(fonts?|type|typography)-?(sizes?|scale)`;
const CONTAINER = 'containers?(-(max-)?widths?|-sizes?)?|max-?widths?';
const CONTAINER_GROUP = `((${SIZE}|layout|widths?)-)?(${CONTAINER})`;
/** `container.padding` and `breakpoint.md.gutter` are distances, whatever group they are in. */
const DISTANCE = 'spac(es?|ing)|gaps?|padding|margins?|gutters?|inset|offset|indent';
const SIZE_GROUP = `${DISTANCE}|${RADIUS}|${CORNER}|${FONT_SIZE}|${CONTAINER_GROUP}|text|border-width|blur|tracking|letter-spacing|leading|line-height`;

/** Tailwind 4's theme namespaces. A token goes to the first that fits. */
const NAMESPACES: readonly Namespace[] = [
  { name: 'color', type: 'color', lead: 'colou?rs?' },
  { name: 'font', type: 'fontFamily', lead: 'font-famil(y|ies)|font-stack|fonts?' },
  { name: 'font-weight', type: 'fontWeight', lead: '(font-)?weights?' },
  { name: 'text', type: 'typography', lead: 'text|typography' },
  { name: 'shadow', type: 'shadow', lead: '(box-)?shadows?' },
  { name: 'ease', type: 'cubicBezier', lead: '(motion-)?(ease|easings?)' },
  { name: 'transition-duration', type: 'duration', lead: '(motion-|transition-)?durations?' },
  { name: 'background-image', type: 'gradient', lead: 'background-image' },
  {
    ...hinted('breakpoint', 'dimension', 'breakpoints?|screens?'),
    // `space.screen` is a space that happens to be called so.
    except: anyOf(`(breakpoints?|screens?)-(.*-)?(${DISTANCE})|^(${SIZE_GROUP})-(.*-)?screen`),
  },
  hinted('radius', 'dimension', RADIUS),
  hinted('tracking', 'dimension', '(font-)?letter-spacings?|tracking'),
  hinted('leading', 'dimension', '(font-)?line-heights?|leading'),
  hinted('text', 'dimension', '(font|text)-sizes?|^text(?!.*(gap|padding|margin|offset))'),
  hinted('border-width', 'dimension', 'border-widths?'),
  hinted('blur', 'dimension', 'blur'),
  { name: 'radius', type: 'dimension', hint: anyOf(CORNER), except: anyOf(`${DISTANCE}|icon|to`) },
  {
    name: 'text',
    type: 'dimension',
    hint: anyOf(`${FONT_SIZE}|^(fonts?|typography)(-.*)?-size`),
    except: anyOf(`${DISTANCE}|icon|field|width|height`),
  },
  {
    name: 'container',
    type: 'dimension',
    hint: anyOf(`^${CONTAINER_GROUP}`),
    // Carbon's `layout.container.01` and its like are the heights of components.
    except: anyOf(`${DISTANCE}|height|border|^layout-container-0\\d`),
  },
  // A stylesheet's `--opacity-muted: 60%` is read as a dimension.
  { ...hinted('opacity', 'dimension', 'opacity'), unit: '%' },
  { name: 'spacing', type: 'dimension', lead: 'spac(es?|ing)' },
  hinted('leading', 'number', '(font-)?line-heights?|leading'),
  hinted('font-weight', 'number', '(font-)?weights?'),
  hinted('opacity', 'number', 'opacity'),
  hinted('z-index', 'number', 'z-index|z|layers?'),
  { name: 'opacity', type: 'opacity', lead: 'opacity' },
];

/**
 * Other names for a namespace's group. A token in such a group keeps its whole name, and also gets
 * the short one if that is free: `corner.soft` is `rounded-corner-soft` and `rounded-soft`.
 */
export const OTHER_GROUPS: Readonly<Record<string, string>> = {
  radius: `((${SIZE}|shapes?|borders?)-)?(corner-?(radius|radii)|${RADIUS}|${CORNER})`,
  text: `((${SIZE}|typography)-)?(font|text)-sizes?|${FONT_SIZE}`,
  container: CONTAINER_GROUP,
};

export function namespaceOf({ type, value }: Token, name: string): Namespace | undefined {
  return NAMESPACES.find(
    (found) =>
      found.type === type &&
      (found.hint?.test(name) ?? true) &&
      !found.except?.test(name) &&
      value.endsWith(found.unit ?? ''),
  );
}
