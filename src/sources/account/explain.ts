import { groupBy } from '../../data/collections.ts';
import { isJsonObject, type JsonObject, mergeJson } from '../../data/json.ts';
import { counted } from '../../text/count.ts';
import { matchName } from '../../text/names.ts';
import type { Decision, Explanation, TokenSystem, ValueCounts } from '../../tokens/model.ts';
import { winningDefinitions } from '../../tokens/query.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import { globsFor } from '../files/globs.ts';
import { FORMATS } from '../formats/index.ts';
import type { Audit } from './audit.ts';
import type { Ledger } from './ledger.ts';

const labelOf = (format: string) =>
  Object.entries(FORMATS).find(([name]) => name === format)?.[1].label ?? format;

function filesOf(system: TokenSystem, ledger: Ledger, audit: Audit): Explanation['files'] {
  const winning = winningDefinitions(system);
  const documents = groupBy(system.data.documents, ({ file }) => file);
  const names = new Set([...ledger.formats.keys(), ...documents.keys()]);
  return [...names]
    .filter((file) => !ledger.passedOver.has(file))
    .map((file) => {
      const all = [...new Set(documents.get(file)?.flatMap(({ tokens }) => tokens))];
      const win = all.filter((definition) => winning.has(definition)).length;
      const lost = all.filter((definition) => audit.unreachable.has(definition)).length;
      return {
        file,
        // Only a stylesheet brings in files that no source names.
        format: labelOf(ledger.formats.get(file)?.format ?? 'css'),
        win,
        overridden: all.length - win - lost + (audit.replaced.get(file) ?? 0),
        leftOut: lost + (audit.leftOut.get(file) ?? 0),
      };
    });
}

function formatDecisions({ formats, passedOver }: Ledger): Decision[] {
  const read = [...formats].filter(([file]) => !passedOver.has(file));
  const alike = groupBy(read, ([, { format, evidence }]) => `${format} ${evidence}`);
  return [...alike.values()].map(([[file, { format, evidence }], ...others]) => ({
    about: 'format',
    choice: `${labelOf(format)}: ${others.length ? counted(others.length + 1, 'file') : file}`,
    evidence,
  }));
}

function axisDecisions({ axes }: TokenSystem, { guesses }: Ledger): Decision[] {
  return axes.map(({ name, contexts, default: initial }) => {
    const own = guesses.filter(({ axis }) => axis !== undefined && matchName([name], axis));
    const listed = contexts.map((context) =>
      context === initial ? `${context} (default)` : context,
    );
    return {
      about: 'axis',
      choice: `${name}: ${listed.join(', ')}`,
      evidence: [...new Set(own.map(({ evidence }) => evidence))].join(' '),
    };
  });
}

function formatPins({ formats, passedOver }: Ledger): JsonObject {
  const guessed = [...formats].filter(([file, { isGuess }]) => isGuess && !passedOver.has(file));
  const byFormat = [...groupBy(guessed, ([, { format }]) => format)].map(([format, members]) => {
    const others = [...formats].flatMap(([file, choice]) => (choice.format === format ? [] : file));
    const files = members.map(([file, { folder }]) => ({ file, folder }));
    return [format, globsFor(files, [...others, ...passedOver.keys()])];
  });
  return byFormat.length ? { formats: Object.fromEntries(byFormat) } : {};
}

/** The options that settle every guess of a load, to go with the config that it had. */
export function pinsOf({ axes }: TokenSystem, ledger: Ledger): JsonObject {
  const names = axes.map(({ name }) => name);
  const kept = ledger.guesses.filter(({ axis }) => axis === undefined || matchName(names, axis));
  return kept.reduce((all, { pin = {} }) => mergeJson(all, pin), formatPins(ledger));
}

/** The config's own options for reading, if they hold no tokens. */
function ownOptions({
  resolver,
  tokens,
  formats,
  css,
  axes,
  defaultUnit,
}: TokenscopeConfig): JsonObject {
  const sources = [
    tokens,
    ...Object.values(axes ?? {}).flatMap(({ contexts = {} }) => Object.values(contexts)),
  ];
  if (sources.flat().some(isJsonObject)) return {};
  return JSON.parse(JSON.stringify({ resolver, tokens, formats, css, axes, defaultUnit }));
}

/** How a load read its files. */
export function explain(
  system: TokenSystem,
  config: TokenscopeConfig,
  ledger: Ledger,
  audit: Audit,
): Explanation {
  const files = filesOf(system, ledger, audit);
  const total = (kind: keyof ValueCounts) => files.reduce((sum, file) => sum + file[kind], 0);
  const others = ledger.guesses.filter(({ axis }) => axis === undefined);
  const own = ownOptions(config);
  return {
    files,
    passedOver: [...ledger.passedOver].map(([file, reason]) => ({ file, reason })),
    decisions: [
      ...formatDecisions(ledger),
      ...axisDecisions(system, ledger),
      ...new Map(
        others.map(({ about, choice, evidence }) => [choice, { about, choice, evidence }]),
      ).values(),
    ],
    values: {
      win: total('win'),
      overridden: total('overridden'),
      leftOut: total('leftOut'),
      ofComponents: audit.ofComponents,
    },
    config: mergeJson(own, pinsOf(system, ledger)),
  };
}
