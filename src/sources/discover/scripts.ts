// To read a module is to run it. A folder of tokens often holds the script that builds them too.

import { isBuiltin } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import type { Node } from '@babel/types';
import { kindOf } from '../files/find-path.ts';
import { readText } from '../files/read-text.ts';
import { UnreadableFile } from '../files/source.ts';

/** Node's modules that only compute. */
const HARMLESS = /^(node:)?(path|url|util|assert|buffer|crypto|events|module|querystring)(\/|$)/;
/** Packages whose purpose is files, processes or the network. */
const REACHING =
  /^((graceful-|mem)?fs(-extra)?|(fast-|tiny)?glob(by)?|rimraf|mkdirp|del|chokidar|execa|cross-spawn|shelljs|zx|axios|got|ky|undici|(node|cross)-fetch|figma-(api|js)|style-dictionary)$/;
const REACHING_GLOBALS = /^(fetch|XMLHttpRequest|WebSocket|Deno|Bun|process)$/;

interface Findings {
  exports: boolean;
  imports: string[];
  /** What it reaches for, apart from imports. */
  uses?: string;
}

const nameOf = (node: Node | null | undefined) => (node?.type === 'Identifier' ? node.name : '');

function inspect(node: Node, found: Findings): void {
  const isType =
    ('importKind' in node && node.importKind === 'type') ||
    ('exportKind' in node && node.exportKind === 'type');
  if (isType) return;
  if (/^(Export\w+Declaration|TSExportAssignment)$/.test(node.type)) found.exports = true;
  if ('source' in node && node.source?.type === 'StringLiteral')
    found.imports.push(node.source.value);
  if (node.type === 'TSExternalModuleReference') found.imports.push(node.expression.value);

  if (node.type === 'MemberExpression' || node.type === 'OptionalMemberExpression') {
    const [object, property] = [nameOf(node.object), nameOf(node.property)];
    const global = /^(globalThis|global|window)$/.test(object) ? property : object;
    if (object === 'exports' || (object === 'module' && property === 'exports'))
      found.exports = true;
    else if (REACHING_GLOBALS.test(global) && property !== 'env')
      found.uses ??= `${object}.${property}`;
  } else if (node.type === 'CallExpression' || node.type === 'NewExpression') {
    const [name, [first]] = [nameOf(node.callee), node.arguments];
    if (name === 'require' || node.callee.type === 'Import') {
      if (first?.type === 'StringLiteral') found.imports.push(first.value);
      else found.uses ??= 'a module whose name it computes';
    } else if (REACHING_GLOBALS.test(name)) found.uses ??= `${name}()`;
    else if (nameOf(first) === 'exports') found.exports = true;
  }

  for (const child of Object.values(node).flat())
    if (typeof child?.type === 'string') inspect(child, found);
}

async function findingsOf(path: string): Promise<Findings> {
  const { parse } = await import('@babel/parser');
  const { program } = parse(readText(path).text, {
    sourceType: 'unambiguous',
    errorRecovery: true,
    plugins: ['decorators', /ts$/i.test(path) ? 'typescript' : 'jsx'],
  });
  const found: Findings = { exports: false, imports: [] };
  inspect(program, found);
  return found;
}

/** The project's script that a relative import names. */
function importedScript(specifier: string, importer: string): string | undefined {
  const stem = resolve(dirname(importer), specifier);
  const endings = ['', '.ts', '.js', '.mjs', '.cjs', '.mts', '.cts', '/index.ts', '/index.js'];
  return [...endings.map((ending) => stem + ending), stem.replace(/js$/, 'ts')].find(
    (path) => /\.[cm]?[jt]s$/.test(path) && kindOf(path) === 'file',
  );
}

/** Why a module that a folder or a glob found must not be run, if it must not. No code is run to tell. */
export async function whyNotToRun(path: string): Promise<string | undefined> {
  const files = new Set([path]);
  for (const file of files) {
    let found: Findings;
    try {
      found = await findingsOf(file);
    } catch (error) {
      // What cannot be read or parsed cannot run either, and the attempt says why.
      if (error instanceof SyntaxError || error instanceof UnreadableFile) continue;
      if (error instanceof RangeError)
        return 'The module is nested too deeply to inspect, so it was not run.';
      throw error;
    }
    if (file === path && !found.exports) return 'The module exports nothing, so it was not run.';
    const reaching = found.imports.find(
      (name) => (isBuiltin(name) && !HARMLESS.test(name)) || REACHING.test(name),
    );
    const use = reaching === undefined ? found.uses : `"${reaching}"`;
    const where = file === path ? '' : ` in ${basename(file)}`;
    if (use)
      return `The module reaches for files, processes or the network (${use}${where}), so it was not run.`;
    for (const specifier of found.imports) {
      const imported = specifier.startsWith('.') ? importedScript(specifier, file) : undefined;
      if (imported) files.add(imported);
    }
  }
  return undefined;
}
