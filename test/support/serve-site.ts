import { preview } from 'vite';

/** Serves a static build under a sub-path, as on GitHub Pages. */
export async function serveSite(folder: string) {
  const { NODE_ENV } = process.env;
  const server = await preview({
    configFile: false,
    appType: 'mpa',
    base: '/design/system/',
    build: { outDir: folder },
    preview: { host: '127.0.0.1', port: 0 },
  });
  // Vite has set it to production, which the npm and Storybook of later tests would inherit.
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  return { url: `${server.resolvedUrls?.local[0]}`, close: () => server.close() };
}
