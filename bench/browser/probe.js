/** Runs in every frame before its own scripts. Times are on the system's clock, in milliseconds. */
export function installProbe() {
  const onClock = (time) => performance.timeOrigin + time;

  /** When the text at `selector` is there and `accepts` it. */
  const shown = (selector, accepts) =>
    new Promise((resolve) => {
      const observer = new MutationObserver(() => {
        const text = document.querySelector(selector)?.textContent;
        if (text === undefined || !accepts(text)) return;
        observer.disconnect();
        clearInterval(timer);
        resolve();
      });
      const observe = () =>
        observer.observe(document, { subtree: true, childList: true, characterData: true });
      // An iframe may keep its window, and this script, as its blank document gives way to the page.
      const timer = setInterval(observe, 50);
      observe();
    });

  // Element Timing tells when a frame was presented, but only of new text. So add some to it.
  const presented = () =>
    new Promise((resolve) => {
      const mark = document.createElement('div');
      mark.textContent = '.';
      mark.style.cssText = 'position:fixed;top:0;left:0;width:20px;height:20px;contain:strict';
      mark.setAttribute('elementtiming', '');
      const observer = new PerformanceObserver((list) => {
        const entry = list.getEntries().find(({ element }) => element === mark);
        if (!entry) return;
        observer.disconnect();
        mark.remove();
        resolve(onClock(entry.renderTime));
      });
      observer.observe({ type: 'element' });
      document.documentElement.append(mark);
    });

  const paint = async () => ({ changed: onClock(performance.now()), painted: await presented() });

  window.probe = {
    /** Watches for `text` at `selector`, or without it for any other text than is there now. */
    expect(selector, text) {
      const before = document.querySelector(selector)?.textContent;
      const accepts = (now) => (text === undefined ? now !== before : now.includes(text));
      const late = new Promise((_resolve, reject) =>
        setTimeout(reject, 45_000, new Error(`No change was painted at "${selector}".`)),
      );
      const painted = shown(selector, accepts).then(paint);
      this.result = Promise.race([painted, late]);
    },
    /** Watches for the next `input` event, whose text the browser shows by itself. */
    expectInput() {
      this.result = new Promise((done) => addEventListener('input', done, { once: true })).then(
        paint,
      );
    },
    /** Sets an attribute of the page, and gives the time at which it began. */
    setAttribute(name, value) {
      const start = onClock(performance.now());
      document.documentElement.setAttribute(name, value);
      this.result = paint();
      return start;
    },
  };
  for (const type of ['pointerup', 'keydown']) {
    addEventListener(type, ({ timeStamp }) => (top.probe.input = onClock(timeStamp)), true);
  }
}
