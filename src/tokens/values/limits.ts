/** Bounds on input, far above real use, past which it is refused. docs/sources.md lists them. */
export const LIMITS = {
  fileBytes: 64 * 1024 * 1024,
  /** Levels of nesting in a file, and links in a chain of `$extends` or resolver references. */
  depth: 200,
  /** Tokens that `$extends` may add to a system. */
  inherited: 100_000,
  /** Values that repeated parts, such as YAML anchors, may add to a file. */
  expansion: 500_000,
  /** References that one resolver document may expand to. */
  references: 100_000,
  /** `@import` rules followed from the stylesheets of one source. */
  imports: 2000,
  /** Seconds that one run of Sass or Less may take. */
  compileSeconds: 30,
  /** The image files that are sent to Storybook: each, and all together. */
  imageBytes: 1024 * 1024,
  allImageBytes: 8 * 1024 * 1024,
  /** Characters in one resolved value. */
  valueLength: 1_000_000,
  /** Different results of one computed definition that are written out in CSS. */
  cases: 1024,
} as const;
