import { schemeOfContext } from '../../../tokens/themes.ts';
import { LIMITS } from '../../../tokens/values.ts';
import type { Report, SourceDocument, SourceLayer } from '../../files/source.ts';
import { layerName } from '../../files/source.ts';
import type { SheetAxis } from './axes.ts';
import type { AppliedRule } from './cascade.ts';
import type { Documents } from './documents.ts';
import { type Allowed, sizeOf, themesIn } from './match-themes.ts';
import { partsOf } from './rules.ts';

function layersFor(allowed: Allowed, document: SourceDocument): SourceLayer[] {
  const [axis] = allowed.keys();
  const name = layerName(axis);
  return themesIn(allowed).map((when) => ({ name, when, documents: [document] }));
}

/** One layer for each rule and choice of contexts, and one more for the dark side of `light-dark()`. */
export function layersOf(
  applied: readonly AppliedRule[],
  axes: readonly SheetAxis[],
  documents: Documents,
  report: Report,
): SourceLayer[] {
  const schemeAxis = axes.find(({ isScheme }) => isScheme)?.axis;
  return applied.flatMap(({ rule, important, allowed }) => {
    if (sizeOf(allowed) > LIMITS.cases) {
      const message = `The selector stands for more than ${LIMITS.cases} choices of themes. Name the ones that it is for.`;
      report({ severity: 'error', code: 'limit', message, ...rule.place }, ...partsOf([rule]));
      return [];
    }
    const { light, dark } = documents.of(rule, important);
    if (!schemeAxis || !dark) return layersFor(allowed, light);
    const contexts = (allowed.get(schemeAxis.name) ?? schemeAxis.contexts).filter(
      (context) => schemeOfContext(schemeAxis, context) === 'dark',
    );
    return [
      ...layersFor(allowed, light),
      ...layersFor(new Map(allowed).set(schemeAxis.name, contexts), dark),
    ];
  });
}
