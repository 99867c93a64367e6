import { cssColor } from '../../color/parse.ts';
import { groupBy } from '../../data/collections.ts';
import { schemeOfContext } from '../../tokens/themes.ts';
import { isWithin, pathMatcher, placeAt } from '../../tokens/values.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import type { FileLoader } from '../files/loader.ts';
import type { Layered } from '../files/source.ts';
import { documentsIn } from '../files/source.ts';
import { VARIANT_WORD, wordsOf } from './context-names.ts';

/** `Dark`, `darkTheme` and `light-high-contrast` as contexts. Nothing for any other name. */
function contextNamed(name: string): string | undefined {
  const words = wordsOf(name).filter((word) => !/^(theme|mode|scheme)$/.test(word));
  const others = words.filter((word) => word !== 'light' && word !== 'dark');
  const isScheme =
    others.length === words.length - 1 && others.every((word) => VARIANT_WORD.test(word));
  return isScheme ? words.join('-') : undefined;
}

/** A name such as `dark`, where it stands in a path. */
interface Occurrence {
  /** Ends in a dot, unless it is the top. */
  parent: string;
  name: string;
  context: string;
  /** The rest of the path, from its dot. */
  rest: string;
}

function occurrencesIn(path: string): Occurrence[] {
  const names = path.split('.');
  return names.flatMap((name, index) => {
    const context = contextNamed(name);
    const parent = names
      .slice(0, index)
      .map((outer) => `${outer}.`)
      .join('');
    return context ? { parent, name, context, rest: path.slice(parent.length + name.length) } : [];
  });
}

/** Light and dark hold the same tokens, and nothing beside them does: else they are shades or variants. */
function areTwins(places: readonly Occurrence[], paths: readonly string[]): boolean {
  const restsOf = (context: string) =>
    new Set(places.flatMap((place) => (place.context === context ? place.rest : [])));
  const [light, dark] = [restsOf('light'), restsOf('dark')];
  const shared = new Set([...light].filter((rest) => dark.has(rest)));
  if (shared.size * 2 <= Math.min(light.size, dark.size)) return false;
  const parent = places[0]?.parent ?? '';
  if (shared.has('') && (!parent || cssColor(wordsOf(parent).at(-1) ?? ''))) return false;

  const names = new Set(places.map(({ name }) => name));
  const siblings = paths.flatMap((path) => {
    const [name = ''] = path.startsWith(parent) ? path.slice(parent.length).split('.', 1) : [];
    return name && !names.has(name) && shared.has(path.slice(parent.length + name.length))
      ? name
      : [];
  });
  return [...groupBy(siblings, (name) => name).values()].every(
    ({ length }) => length * 2 <= shared.size,
  );
}

/** Offers the config that makes an axis of groups such as `schemes.light` and `schemes.dark`. Their paths stay as they are. */
export function offerTwins(
  { axes, layers }: Layered,
  config: TokenscopeConfig,
  loader: FileLoader,
): void {
  const hasScheme = axes.some((axis) => schemeOfContext(axis, axis.default));
  if (hasScheme || Object.values(config.axes ?? {}).some(({ groups }) => groups)) return;
  const documents = documentsIn(layers);
  const isCandidate = ({ path }: { path: string }) => /light|dark/i.test(path);
  if (!documents.some(({ tokens }) => tokens.some(isCandidate))) return;
  const paths = documents.flatMap(({ tokens }) =>
    tokens.flatMap(({ path, dialect }) => (dialect === 'css' ? [] : path)),
  );
  const places = paths.filter((path) => isCandidate({ path })).flatMap(occurrencesIn);
  const twins = [...groupBy(places, ({ parent }) => parent).values()]
    .filter((own) => areTwins(own, paths))
    .flat();
  const [first] = twins;
  if (!first) return;

  const byContext = [...groupBy(twins, ({ context }) => context)].sort(
    ([a], [b]) => Number(b === 'light') - Number(a === 'light'),
  );
  const globsOf = (own: Occurrence[]) => {
    const exact = [...new Set(own.map(({ parent, name }) => parent + name))];
    const anywhere = `**.${own[0]?.name}`;
    const isSame = exact.length > 2 && paths.filter(pathMatcher(anywhere)).length === own.length;
    if (isSame && exact.every(pathMatcher(anywhere))) return anywhere;
    return exact.length === 1 ? exact.join() : exact;
  };
  const groups = Object.fromEntries(byContext.map(([context, own]) => [context, globsOf(own)]));
  const name = axes.some((axis) => axis.name.toLowerCase() === 'mode') ? 'scheme' : 'mode';
  const offer = { axes: { [name]: { groups } } };
  loader.ledger.offers.push(offer);

  const group = first.parent + first.name;
  const document = documents.find(({ tokens }) => tokens.some(({ path }) => isWithin(path, group)));
  const twinNames = [
    ...new Set(
      twins
        .filter(({ parent }) => parent === first.parent)
        .map((place) => place.parent + place.name),
    ),
  ];
  const cause = `${twinNames.slice(0, 2).join(' and ')} look like one set of tokens in two modes, and are read as separate tokens.`;
  const remedy = `To switch between them, add to the config: axes: ${JSON.stringify(offer.axes)}. To keep them as they are, set that "groups" to {}.`;
  const place = document && placeAt(document.file, document.locate(group, []));
  loader.report({
    severity: 'warning',
    code: 'possible-axis',
    message: `${cause} ${remedy}`,
    ...place,
  });
}
