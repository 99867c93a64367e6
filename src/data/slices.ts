// Long work, cut up so that a page stays responsive.

/** Reading the clock costs more than most visits do. */
const BATCH = 32;

/** Calls `visit` for each item, in as many goes as it takes. A go ends at its deadline or once it `hasEnough`, and says whether it reached the end. */
export function inSlices<Item>(items: readonly Item[], visit: (item: Item, index: number) => void) {
  let next = 0;
  return (deadline: number, hasEnough = () => false): boolean => {
    for (let item = items[next]; item !== undefined; item = items[next]) {
      visit(item, next++);
      if (next % BATCH === 0 && (hasEnough() || performance.now() > deadline)) break;
    }
    return next === items.length;
  };
}

/** The longest that a key press or a frame waits for such work. */
export const SLICE_MS = 4;

/** Runs `step` between frames for as long as it returns true, until the returned function is called. */
export function repeat(step: () => boolean, delay = 0): () => void {
  const next = () => {
    if (step()) timer = setTimeout(next);
  };
  let timer = setTimeout(next, delay);
  return () => clearTimeout(timer);
}
