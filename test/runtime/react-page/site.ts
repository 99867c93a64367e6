import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { loadTokens, toCss } from '../../../src/node.ts';

const accent = ($value) => ({ accent: { $type: 'color', $value } });

/** Serves the scenes of app.tsx, rendered by React's development build, under a nonce-only policy. */
export async function startSite(major: number, outDir: string) {
  const alias = major === 18 ? { react: 'react-18', 'react-dom': 'react-dom-18' } : {};
  for (const side of ['client', 'server']) {
    const entry = join(import.meta.dirname, `${side}.ts`);
    await build({
      configFile: false,
      logLevel: 'error',
      define: { 'process.env.NODE_ENV': '"development"' },
      resolve: { alias },
      ssr: { noExternal: true },
      build: {
        outDir,
        emptyOutDir: false,
        minify: false,
        ssr: side === 'server',
        rolldownOptions: { input: entry, output: { entryFileNames: `${side}.mjs` } },
      },
    });
  }
  const { render } = await import(pathToFileURL(join(outDir, 'server.mjs')).href);
  const system = await loadTokens({
    tokens: {
      link: { $type: 'color', $value: '{accent}' },
      gap: { $type: 'dimension', $value: '4px' },
    },
    axes: { mode: { contexts: { light: accent('#0000ff'), dark: accent('#00ffff') } } },
  });

  const server = createServer((request, response) => {
    const scene = request.url.slice(1);
    if (scene === 'favicon.ico') return response.writeHead(204).end();
    if (scene === 'client.mjs') {
      return response
        .setHeader('content-type', 'text/javascript')
        .end(readFileSync(join(outDir, scene)));
    }
    const nonce = randomUUID();
    const props = { scene, nonce, data: system.data };
    // These two scenes stand for apps with no policy, which pass no nonce.
    if (scene !== 'controlled' && scene !== 'forced') {
      response.setHeader('content-security-policy', `default-src 'nonce-${nonce}'; img-src 'self'`);
    }
    return response.setHeader('content-type', 'text/html; charset=utf-8').end(`<!doctype html>
      <html lang="en"><title>Themes</title>
      <style nonce="${nonce}">${toCss(system)} .link { color: var(--link) }</style>
      <main>${render(props)}</main>
      <script id="props" type="application/json">${JSON.stringify(props)}</script>
      <script nonce="${nonce}" type="module" async src="/client.mjs"></script>`);
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return {
    url: `http://127.0.0.1:${server.address().port}/`,
    stop() {
      server.close();
      server.closeAllConnections();
    },
  };
}
