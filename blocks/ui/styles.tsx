import React, { createContext, useContext, useInsertionEffect } from 'react';
import { useIsServerRender } from '../../src/react/internal.ts';
import copyButton from './controls/copy-button.css?inline';
import pager from './controls/pager.css?inline';
import searchBox from './controls/search-box.css?inline';
import diagnostics from './diagnostics/diagnostics.css?inline';
import frame from './frame/frame.css?inline';
import graph from './graph/graph.css?inline';
import largePreviews from './previews/large-previews.css?inline';
import previews from './previews/previews.css?inline';
import drawer from './sheet/drawer.css?inline';
import sheet from './sheet/sheet.css?inline';
import showcase from './showcase/showcase.css?inline';
import table from './table/table.css?inline';
import tree from './tree/tree.css?inline';
import uses from './usage/uses.css?inline';
import values from './values/values.css?inline';

/** What all blocks share, in the order of the cascade. A block's own sheet comes after it. */
const SHARED = [
  frame,
  copyButton,
  pager,
  searchBox,
  values,
  previews,
  largePreviews,
  table,
  tree,
  showcase,
  diagnostics,
  graph,
  sheet,
  uses,
  drawer,
].join('');

const mounted = new Set<string>();

function mount(css: string): void {
  if (!css || mounted.has(css)) return;
  mounted.add(css);
  const style = document.createElement('style');
  style.dataset.tokenscopeBlocks = '';
  style.textContent = css;
  document.head.append(style);
}

/** Adds the shared sheet and a block's own to the page, once, before the first layout that needs them. */
export function useStyles(own = ''): void {
  useInsertionEffect(() => [SHARED, own].forEach(mount), [own]);
}

/** Whether something further out has put the shared sheet into a server's HTML. */
export const SharedSheetContext = createContext(false);

/** As `useStyles`. A server runs no effects, so there the sheets stand in the HTML until it is hydrated. */
export function Styles({ own = '' }: { own?: string }) {
  useStyles(own);
  const hasShared = useContext(SharedSheetContext);
  const isFromServer = useIsServerRender();
  const css = (hasShared ? '' : SHARED) + own;
  // As a child, React 18 would escape the sheet's quotes.
  return isFromServer && css ? <style dangerouslySetInnerHTML={{ __html: css }} /> : null;
}
