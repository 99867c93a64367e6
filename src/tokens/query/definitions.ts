import { cached, groupBy } from '../../data/collections.ts';
import type {
  Definition,
  Layer,
  Position,
  Region,
  Theme,
  TokenData,
  TokenSystem,
} from '../model.ts';
import type { Variant } from '../resolve/merge.ts';
import { positionIn } from '../resolve/positions.ts';
import { outcomeIn, resolverOf } from '../resolve/resolver.ts';

/** One definition of a token, in one layer. */
export interface PlacedDefinition {
  /** Its `path` is another where the token has it through `$extends`. */
  definition: Definition;
  layer: Layer;
  file: string;
  /** The selector of its rule, where that is more than `:root`. */
  selector?: string;
  /** The themes in which it wins. None, if later definitions override it everywhere. */
  wins: Region[];
  /** Finds its value in the file. Only Node can, and not in a module or an inline object. */
  locate(): Position | undefined;
}

type Written = Pick<Variant<Definition>, 'item' | 'layer' | 'document'>;

/** The merge forgets definitions that never win, so these come from the data. */
const writtenByPath = /* @__PURE__ */ cached((data: TokenData) => {
  const all = data.layers.flatMap((layer) =>
    layer.documents
      .flatMap((index) => data.documents[index] ?? [])
      .flatMap((document) => document.tokens.map((item): Written => ({ item, layer, document }))),
  );
  return groupBy(all, ({ item }) => item.path);
});

const isSame = (a: Written, b: Written) => a.item === b.item && a.layer === b.layer;

function placed(written: Written, variants: readonly Variant<Definition>[]): PlacedDefinition {
  const { item, layer, document } = written;
  return {
    definition: item,
    layer,
    file: document.file,
    selector: document.themeSelector ?? document.wrapperSelector,
    wins: variants.filter((variant) => isSame(variant, written)).map(({ when }) => when),
    locate: () => positionIn(document, item.path, ['$value']),
  };
}

const variantsOf = (system: TokenSystem, path: string) =>
  resolverOf(system).tokens.get(path)?.variants ?? [];

/** Every definition of a path, the weakest first. */
export function definitionsOf(system: TokenSystem, path: string): PlacedDefinition[] {
  const variants = variantsOf(system, path);
  const inherited = variants.filter((variant) => variant.inherited).reverse();
  return [...inherited, ...(writtenByPath(system.data).get(path) ?? [])]
    .filter((one, index, all) => all.findLastIndex((other) => isSame(one, other)) === index)
    .map((one) => placed(one, variants));
}

/** The definition that wins in a theme, whether or not it resolves. */
export function definitionIn(
  system: TokenSystem,
  path: string,
  theme: Theme,
): PlacedDefinition | undefined {
  const variant = outcomeIn(system, path, theme)?.variant;
  return variant && placed(variant, variantsOf(system, path));
}

/** The definitions that win in some theme, where they are written or through `$extends`. */
export const winningDefinitions = /* @__PURE__ */ cached(
  (system: TokenSystem): ReadonlySet<Definition> => {
    const winning = new Set<Definition>();
    for (const { variants } of resolverOf(system).tokens.values())
      for (const { item } of variants) winning.add(item);
    return winning;
  },
);
