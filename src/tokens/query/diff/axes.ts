import type { Axis } from '../../model.ts';
import type { AxisChange } from './difference.ts';

function pairs(a: readonly Axis[], b: readonly Axis[]) {
  const names = new Set([...a, ...b].map(({ name }) => name));
  return [...names].map((name) => ({
    name,
    before: a.find((axis) => axis.name === name),
    after: b.find((axis) => axis.name === name),
  }));
}

/** Axes that hold both sides', and the contexts to compare in: for an axis of one side, its default. */
export function jointAxes(a: readonly Axis[], b: readonly Axis[]) {
  const joint = pairs(a, b).map(({ name, before, after }) => {
    const contexts = [...new Set([...(before?.contexts ?? []), ...(after?.contexts ?? [])])];
    const first = (after ?? before)?.default ?? '';
    const shared =
      before && after
        ? before.contexts.filter((context) => after.contexts.includes(context))
        : [first];
    return { axis: { name, contexts, default: first }, shared: { name, contexts: shared } };
  });
  return { axes: joint.map(({ axis }) => axis), shared: joint.map(({ shared }) => shared) };
}

export function compareAxes(a: readonly Axis[], b: readonly Axis[]): AxisChange[] {
  const only = (one?: Axis, other?: Axis) =>
    one?.contexts.filter((context) => !other?.contexts.includes(context)) ?? [];
  return pairs(a, b)
    .map(({ name, before, after }): AxisChange => ({
      axis: name,
      added: only(after, before),
      removed: only(before, after),
      ...(before &&
        after &&
        before.default !== after.default && {
          default: { before: before.default, after: after.default },
        }),
    }))
    .filter((entry) => entry.added.length || entry.removed.length || entry.default);
}
