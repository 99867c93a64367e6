import css from './outlines.css?inline';

export const OUTLINES_TAG = 'tokenscope-outlines';

/** More boxes than this tell nobody more, and would slow scrolling. */
const MOST_BOXES = 500;

function isInView({ top, left, right, bottom, width, height }: DOMRect): boolean {
  return (
    width + height > 0 && bottom >= 0 && right >= 0 && top <= innerHeight && left <= innerWidth
  );
}

/** Draws boxes over elements, and follows them as they move, until the result is called. */
export function showOutlines(elements: readonly Element[]): () => void {
  const host = document.createElement(OUTLINES_TAG);
  host.style.cssText =
    'all: initial !important; position: fixed !important; pointer-events: none !important';
  host.setAttribute('aria-hidden', 'true');
  const boxes = document.createElement('section');
  const style = Object.assign(document.createElement('style'), { textContent: css });
  host.attachShadow({ mode: 'open' }).append(style, boxes);
  // Beside the body, where no selector of the story sees it, and in the top layer, above dialogs.
  document.documentElement.append(host);
  host.popover = 'manual';
  host.showPopover();

  let frame = 0;
  let drawn = '';
  function draw(): void {
    frame = requestAnimationFrame(draw);
    const places = elements
      .map((element) => element.getBoundingClientRect())
      .filter(isInView)
      .slice(0, MOST_BOXES)
      .map(
        ({ x, y, width, height }) => `left:${x}px;top:${y}px;width:${width}px;height:${height}px`,
      );
    if (places.join() === drawn) return;
    drawn = places.join();
    boxes.replaceChildren(
      ...places.map((place) => {
        const box = document.createElement('div');
        box.style.cssText = place;
        return box;
      }),
    );
  }
  draw();

  return () => {
    cancelAnimationFrame(frame);
    host.remove();
  };
}
