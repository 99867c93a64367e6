import type { Page } from '@playwright/test';
import type { Theme } from '../../src/tokens/model.ts';
import type {} from '../blocks/page/main.tsx';

/** Shows blocks on the bare page, each given by its name and its props. */
export function showBlocks(page: Page, ...blocks: [name: string, props?: object][]) {
  return page.evaluate((all) => {
    const { show, createElement } = tokenStage;
    show(...all.map(([name, props]) => createElement(Reflect.get(tokenStage, name), props)));
  }, blocks);
}

/** Switches the theme and then remounts the page, as Storybook's docs may. */
export function switchTheme(page: Page, theme: Theme) {
  return page.evaluate((to) => {
    tokenStage.setTheme(to);
    tokenStage.remount();
  }, theme);
}
