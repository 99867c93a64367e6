import { expect, it, vi } from 'vitest';
import { docsAdopter } from '../../src/addon/preview/docs/docs-renderer.ts';

async function setUp() {
  const render = vi.fn(async () => {});
  class DocsRenderer {
    render = render;
    unmount() {}
  }
  let globals = { locale: 'en', tokenscopeTheme: 'light' };
  const docs = { renderer: async () => new DocsRenderer() };
  const adopt = docsAdopter(
    async () => ({}),
    () => globals,
  );
  adopt({ parameters: { docs } });
  const create = docs.renderer;
  adopt({ parameters: { docs } });
  expect(docs.renderer).toBe(create);
  const renderer = await create();
  const context = {};
  await renderer.render(context, {});
  /** Whether the page is rendered again after this change. */
  async function renders(change, target = renderer) {
    render.mockClear();
    if (change) globals = { ...globals, ...change };
    await target.render(context, {});
    return render.mock.calls.length === 1;
  }
  return { create, render, renderer, renders };
}

it('skips the render only when no other global has changed', async () => {
  const { renders } = await setUp();
  expect(await renders({ tokenscopeTheme: 'dark' })).toBe(false);
  expect(await renders({ tokenscopeTheme: 'light', locale: 'de' })).toBe(true);
  expect(await renders({ tokenscopeColorFormat: 'rgb' })).toBe(false);
  expect(await renders(undefined)).toBe(true);
});

it('renders a new page, an unmounted one and one that failed', async () => {
  const { create, render, renderer, renders } = await setUp();
  expect(await renders({ tokenscopeTheme: 'a' }, await create())).toBe(true);
  renderer.unmount();
  expect(await renders({ tokenscopeTheme: 'b' })).toBe(true);
  render.mockRejectedValueOnce(new Error('broken page'));
  await expect(renders({ locale: 'de' })).rejects.toThrow('broken page');
  expect(await renders({ tokenscopeTheme: 'c' })).toBe(true);
});
