export interface Namespace {
  name: string;
  type: string;
  /** What a token's name must hold, where its type is not enough. */
  hint?: RegExp;
  /** The start of a name that would only repeat the namespace. */
  lead: string;
  /** It goes into a media or container query, where `var()` doesn't work. */
  literal?: boolean;
}

const hinted = (name: string, type: string, words: string, lead = words): Namespace => ({
  name,
  type,
  hint: new RegExp(`(^|-)(${words})(-|$)`),
  lead,
});

/** Tailwind 4's theme namespaces. A token goes to the first that fits. */
export const NAMESPACES: readonly Namespace[] = [
  { name: 'color', type: 'color', lead: 'colou?rs?' },
  { name: 'font', type: 'fontFamily', lead: 'font-famil(y|ies)|font-stack|fonts?' },
  { name: 'font-weight', type: 'fontWeight', lead: '(font-)?weights?' },
  { name: 'text', type: 'typography', lead: 'text|typography' },
  { name: 'shadow', type: 'shadow', lead: '(box-)?shadows?' },
  { name: 'ease', type: 'cubicBezier', lead: '(motion-)?(ease|easings?)' },
  { name: 'transition-duration', type: 'duration', lead: '(motion-|transition-)?durations?' },
  { name: 'background-image', type: 'gradient', lead: 'background-image' },
  { ...hinted('breakpoint', 'dimension', 'breakpoints?|screens?'), literal: true },
  hinted('radius', 'dimension', '(border-)?(radius|radii)|rounded'),
  hinted('tracking', 'dimension', '(font-)?letter-spacings?|tracking'),
  hinted('leading', 'dimension', '(font-)?line-heights?|leading'),
  hinted('text', 'dimension', '(font|text)-sizes?|^text(?!.*(gap|padding|margin|offset))'),
  hinted('border-width', 'dimension', 'border-widths?'),
  hinted('blur', 'dimension', 'blur'),
  { name: 'spacing', type: 'dimension', lead: 'spac(es?|ing)' },
  hinted('leading', 'number', '(font-)?line-heights?|leading'),
  hinted('font-weight', 'number', '(font-)?weights?'),
  hinted('opacity', 'number', 'opacity'),
  hinted('z-index', 'number', 'z-index|z|layers?'),
];
