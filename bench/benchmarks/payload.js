import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import tokenscope from '../../dist/vite.js';
import { createProject } from '../browser/projects.js';

export const title = "the module that brings Primer's token data and CSS to the browser";

export async function run() {
  const { output } = await build({
    configFile: false,
    logLevel: 'error',
    root: createProject('primer'),
    plugins: [tokenscope()],
    build: {
      write: false,
      rolldownOptions: { input: 'virtual:tokenscope', preserveEntrySignatures: 'strict' },
    },
  });
  const code = output.map((chunk) => chunk.code ?? chunk.source).join('');
  const gzipped = gzipSync(code).length;
  return {
    rows: { module: { bytes: Buffer.byteLength(code), gzipped } },
    targets: [{ label: 'gzipped kB', value: gzipped / 1000, limit: 70 }],
  };
}
