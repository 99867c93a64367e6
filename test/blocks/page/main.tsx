import React, { createElement, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import * as blocks from '../../../blocks/index.ts';
import type { ColorFormat } from '../../../src/color/format.ts';
import { toCss } from '../../../src/emit/css/stylesheet.ts';
import { useToken } from '../../../src/hooks.ts';
import { getAmbient, setAmbient } from '../../../src/runtime/bindings/ambient.ts';
import type { Theme, TokenData } from '../../../src/tokens/model.ts';
import { createSystem } from '../../../src/tokens/system/create.ts';
import { completeTheme } from '../../../src/tokens/themes/choices.ts';
import { themeAttributes } from '../../support/attributes.ts';

const root = createRoot(document.body.appendChild(document.createElement('main')));
let content: ReactNode[] = [];
let mounts = 0;

/** What the addon's preview does for blocks, under the control of a test. */
const stage = {
  ...blocks,
  useToken,
  createElement,
  load(data: TokenData) {
    const system = createSystem(data);
    document.head.appendChild(document.createElement('style')).textContent = toCss(system);
    setAmbient({ system });
    stage.setTheme({});
  },
  setTheme(this: void, choice: Theme) {
    const axes = getAmbient().system?.axes ?? [];
    const theme = completeTheme(axes, choice);
    for (const [name, value] of Object.entries(themeAttributes(axes, '', theme).attributes)) {
      document.documentElement.setAttribute(name, value);
    }
    flushSync(() => setAmbient({ theme }));
  },
  setFormat: (colorFormat: ColorFormat) => setAmbient({ colorFormat }),
  show: (...nodes: ReactNode[]) => {
    content = nodes;
    stage.remount();
  },
  /** As Storybook does to a docs page when a global changes. */
  remount() {
    const page = createElement(React.Fragment, { key: mounts++ }, ...content);
    flushSync(() => root.render(page));
  },
};

declare global {
  var tokenStage: typeof stage;
}
globalThis.tokenStage = stage;
