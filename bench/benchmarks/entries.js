import { readFileSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { parse } from '@babel/parser';

export const title = 'what an import of each entry loads, before anything is called';

const root = new URL('../../', import.meta.url);
const { exports, bin } = JSON.parse(readFileSync(new URL('package.json', root), 'utf8'));

/** The built files that a file imports statically, at any depth, and the packages that they import. */
export function loadedBy(file) {
  const files = new Set([new URL(file, root).href]);
  const packages = new Set();
  let bytes = 0;
  for (const url of files) {
    const text = readFileSync(new URL(url));
    bytes += text.length;
    for (const { source } of parse(text.toString(), { sourceType: 'module' }).program.body) {
      if (source?.value.startsWith('.')) files.add(new URL(source.value, url).href);
      else if (source && !isBuiltin(source.value) && !/^(#|virtual:)/.test(source.value))
        packages.add(/^(@[^/]+\/)?[^/]+/.exec(source.value)[0]);
    }
  }
  return {
    files: files.size,
    kB: Math.round(bytes / 1000),
    packages: [...packages].sort((a, b) => a.localeCompare(b)),
  };
}

export function run() {
  const entries = [...Object.entries(exports), ['the command', bin.tokenscope]].filter(
    ([, file]) => typeof file === 'string' && file.endsWith('.js'),
  );
  const rows = entries.map(([name, file]) => {
    const { packages, ...size } = loadedBy(file);
    return [name, { ...size, packages: packages.join(', ') }];
  });
  return { rows: Object.fromEntries(rows), targets: [] };
}
