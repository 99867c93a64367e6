import { getAmbient, subscribeToAmbient } from '../../../runtime/internal.ts';
import { OUTLINES_TAG, showOutlines } from './outlines.ts';
import { ReportBuilder } from './report-builder.ts';
import { scanStory } from './scan.ts';
import { findStoryElements } from './story-elements.ts';

/** In ms. A story that never stops changing is scanned at this pace, or slower if it is large. */
const PAUSE = 120;
const PAUSE_PER_SCAN_TIME = 4;

/** What changes which rules match, without changing the DOM. `load` is for linked sheets. */
const EVENTS = ['load', 'change', 'input', 'toggle'];
const CHANGES = { subtree: true, childList: true, attributes: true, characterData: true };

export interface Watch {
  refresh: () => void;
  highlight: (id: string | null) => void;
  stop: () => void;
}

const isOutlines = (node: unknown) => node instanceof Element && node.localName === OUTLINES_TAG;

function isOurs({ addedNodes, removedNodes, target }: MutationRecord): boolean {
  const nodes = [...addedNodes, ...removedNodes];
  return (nodes.length > 0 ? nodes : [target]).every(isOutlines);
}

/** Scans the story soon, and again after whatever may change the result. */
export function watchStory(onScan: (builder: ReportBuilder) => void): Watch {
  const listening = new AbortController();
  const { signal } = listening;
  const observer = new MutationObserver((records) => {
    if (!records.every(isOurs)) refresh();
  });
  let builder = new ReportBuilder();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let pause = PAUSE;
  let highlighted: string | null = null;
  let hideOutlines: (() => void) | undefined;

  function refresh(): void {
    if (!signal.aborted) timer ??= setTimeout(scan, pause);
  }

  function scan(): void {
    timer = undefined;
    const started = performance.now();
    const { system, theme } = getAmbient();
    const elements = findStoryElements();
    observer.disconnect();
    for (const root of elements.byRoot.keys()) {
      observer.observe(root, CHANGES);
      for (const type of EVENTS) root.addEventListener(type, onEvent, { capture: true, signal });
    }
    builder = system ? scanStory(elements, system, theme, refresh) : new ReportBuilder();
    pause = Math.max(PAUSE, (performance.now() - started) * PAUSE_PER_SCAN_TIME);
    highlight(highlighted);
    onScan(builder);
  }

  function onEvent({ target }: Event): void {
    if (!isOutlines(target)) refresh();
  }

  function highlight(id: string | null): void {
    highlighted = id;
    hideOutlines?.();
    const elements = id === null ? undefined : builder.elements.get(id);
    hideOutlines = elements && showOutlines([...elements]);
  }

  addEventListener('resize', refresh, { signal });
  const unsubscribe = subscribeToAmbient(refresh);
  refresh();

  return {
    refresh,
    highlight,
    stop() {
      listening.abort();
      observer.disconnect();
      unsubscribe();
      clearTimeout(timer);
      highlight(null);
    },
  };
}
