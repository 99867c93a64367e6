import * as v from 'valibot';
import { COLOR_FORMATS } from '../../color/format.ts';
import { didYouMean } from '../../text/suggest.ts';
import { STABILITIES, TIERS } from '../../tokens/values.ts';
import { FORMATS } from '../formats/index.ts';
import { ConfigError } from './error.ts';
import { LINT_CODES, type TokenscopeConfig } from './types.ts';

/** An object whose unknown keys are errors that suggest a known one. */
function options<Entries extends v.ObjectEntries>(entries: Entries) {
  const names = Object.keys(entries);
  return v.strictObject(entries, ({ expected, input, received }) => {
    if (expected === 'Object') return `must be an object, not ${received}.`;
    if (expected !== 'never') return 'is missing.';
    return `is unknown.${didYouMean(String(input), names) || ` The options here are: ${names.join(', ')}.`}`;
  });
}

const isObject = (input: unknown) =>
  typeof input === 'object' && input !== null && !Array.isArray(input);
const record = <Value extends v.GenericSchema>(value: Value) =>
  v.pipe(
    v.custom<object>(isObject, 'must be an object with a key for each name.'),
    v.transform((input) => ({ ...input })),
    v.record(v.string(), value),
  );

const text = v.pipe(v.string(), v.nonEmpty('must not be empty.'));
const source = v.union([text, v.custom(isObject)]);
const sources = v.union(
  [source, v.array(source)],
  'must be a path, a glob, an object of tokens, or a list of these.',
);
const globs = v.union([text, v.array(text)], 'must be a path glob, or a list of them.');
const selectors = v.array(text, 'must be a list of selectors, such as [".ocean"].');
const levels = (names: readonly string[]) =>
  options(Object.fromEntries(names.map((name) => [name, v.optional(globs)])));
const attribute = v.pipe(
  v.string(),
  v.regex(/^(class|data-[a-z\d_.-]+)$/, 'must be "class", or a data-* attribute in lower case.'),
);

const RATIO = 'must be a ratio from 1 to 21, such as 4.5.';
const ratio = v.pipe(v.number(RATIO), v.minValue(1, RATIO), v.maxValue(21, RATIO));

const axis = options({
  contexts: v.optional(record(sources)),
  files: v.optional(record(globs)),
  groups: v.optional(record(globs)),
  fallback: v.optional(record(v.nullable(text))),
  default: v.optional(v.string()),
  defaultChoice: v.optional(v.string()),
  description: v.optional(v.string()),
  labels: v.optional(record(text)),
  descriptions: v.optional(record(text)),
  hidden: v.optional(v.boolean()),
  attribute: v.optional(
    v.union([attribute, v.pipe(v.array(attribute), v.nonEmpty('must not be empty.'))]),
  ),
  values: v.optional(record(v.string())),
  system: v.optional(record(text)),
  colorScheme: v.optional(record(v.picklist(['light', 'dark']))),
});

function compiles(source: unknown): boolean {
  try {
    return source instanceof RegExp || (typeof source === 'string' && Boolean(new RegExp(source)));
  } catch {
    return false;
  }
}

const severity = v.picklist(['error', 'warning']);
const pattern = v.optional(
  v.custom(compiles, 'is no regular expression. Escape characters such as ( and [.'),
);
const patternRule = v.pipe(
  options({
    on: v.picklist(['name', 'value', 'written']),
    require: pattern,
    forbid: pattern,
    filter: v.optional(globs),
    type: v.optional(v.union([text, v.array(text)])),
    tier: v.optional(v.union([v.picklist(TIERS), v.array(v.picklist(TIERS))])),
    message: text,
    severity: v.optional(severity),
  }),
  v.check((rule) => (rule.require ?? rule.forbid) !== undefined, 'needs "require" or "forbid".'),
);
const rules = options({
  patterns: v.optional(v.array(patternRule)),
  deprecatedReferences: v.optional(severity),
  missingContexts: v.optional(
    v.union([severity, options({ severity: v.optional(severity), filter: v.optional(globs) })]),
  ),
});

const usage = options({
  include: v.optional(globs),
  exclude: v.optional(globs),
  sourceUrl: v.optional(
    v.pipe(
      v.string(),
      v.regex(/^https?:\/\/.*\{file\}/, 'must start with https:// and have {file} in it.'),
    ),
  ),
  inStaticBuild: v.optional(v.boolean()),
});
const lint = options({
  ...Object.fromEntries(
    LINT_CODES.map((code) => [code, v.optional(v.picklist(['error', 'warning', 'off']))]),
  ),
  knownVariables: v.optional(
    v.array(v.pipe(v.string(), v.startsWith('--', 'must start with --, as in "--map-*".'))),
  ),
});

const schema = options({
  $schema: v.optional(v.string()),
  resolver: v.optional(text),
  tokens: v.optional(sources),
  axes: v.optional(record(axis)),
  formats: v.optional(levels(Object.keys(FORMATS))),
  preprocess: v.optional(v.function()),
  defaultUnit: v.optional(v.picklist(['px', 'rem'])),
  css: v.optional(
    options({
      axes: v.optional(record(selectors)),
      root: v.optional(selectors),
      ignore: v.optional(selectors),
    }),
  ),
  sass: v.optional(options({ loadPaths: v.optional(v.array(text)) })),
  less: v.optional(
    options({
      paths: v.optional(v.array(text)),
      math: v.optional(v.picklist(['always', 'parens-division', 'parens', 'strict'])),
      javascriptEnabled: v.optional(v.boolean()),
      globalVars: v.optional(record(text)),
      modifyVars: v.optional(record(text)),
    }),
  ),
  presets: v.optional(
    v.array(options({ name: text, axes: record(v.string()), description: v.optional(v.string()) })),
  ),
  cssVarPrefix: v.optional(
    v.pipe(
      v.string(),
      v.regex(/^(\w[\w-]*)?$/, 'may hold letters, digits, - and _, with no dash in front: "ds".'),
    ),
  ),
  variableName: v.optional(v.function()),
  tiers: v.optional(levels(TIERS)),
  stability: v.optional(levels(STABILITIES)),
  surface: v.optional(options({ background: v.optional(text), text: v.optional(text) })),
  outDir: v.optional(text),
  contrast: v.optional(
    v.array(options({ foreground: text, background: text, min: v.optional(ratio) })),
  ),
  rules: v.optional(rules),
  usage: v.optional(v.lazy((input) => (input === false ? v.literal(false) : usage))),
  lint: v.optional(lint),
  save: v.optional(
    v.union(
      [v.picklist(['local', 'anywhere']), v.literal(false)],
      'must be "local", "anywhere" or false.',
    ),
  ),
  injectCss: v.optional(v.boolean()),
  remoteImages: v.optional(v.boolean()),
  colorFormat: v.optional(v.picklist(COLOR_FORMATS)),
});

/** Throws one error that lists everything wrong with the config's shape. */
export function checkConfig(config: unknown): asserts config is TokenscopeConfig {
  const { issues } = v.safeParse(schema, config, {
    message: ({ expected, received }) => `must be ${expected}, not ${received}.`,
  });
  if (!issues) return;
  const lines = issues.map((issue) => {
    const path = v.getDotPath(issue);
    return `${path ? `The option "${path}"` : 'The config'} ${issue.message}`;
  });
  throw new ConfigError(lines.join('\n'));
}
