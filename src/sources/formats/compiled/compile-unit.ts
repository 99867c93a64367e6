import { createRequire } from 'node:module';
import { join, sep } from 'node:path';
import { cached } from '../../../data/collections.ts';
import { sameJson } from '../../../data/delta.ts';
import { LIMITS } from '../../../tokens/values.ts';
import type { FileCache, FileLoader } from '../../files/loader.ts';
import { compile } from './compiler.ts';
import { type Scope, Scopes } from './declarations.ts';
import type { Compiled, Failure, Job } from './job.ts';
import type { Attempts, Unit } from './plan.ts';
import { hasCustomProperties } from './scan.ts';
import { loadsOf, type Sheet, type Sheets, withLoaded } from './sheet.ts';

/** A unit's values, and the text that they came from. */
export interface Compilation extends Unit {
  compiled: Compiled;
  /** Where the variables of each of `compiled.scopes` are declared, and the module that has them. */
  scopes: { declared: Scope; module?: Sheet }[];
  /** Every file that went into it. */
  sheets: Sheet[];
  /** It is from before a save that does not compile. */
  isStale?: boolean;
}

/** For each live project, the last good compilation of each unit. */
const keptIn = cached((_cache: FileCache) => new Map<string, Compilation & { job: Job }>());

const inPackage = ({ path }: Sheet) => path.includes(`${sep}node_modules${sep}`);

/** The modules that a unit uses and does not forward. Those of other packages are tools, and not its tokens. */
function usedModules(roots: readonly Sheet[], scopes: Scopes): Sheet[] {
  const used = [...withLoaded(roots)].flatMap((sheet) =>
    loadsOf(sheet).flatMap(({ kind, target, specifier }) => {
      const isOwn =
        target && (!inPackage(target) || (roots.some(inPackage) && !/^(~|pkg:|@)/.test(specifier)));
      return kind === 'use' && isOwn && scopes.modules.has(target) ? target : [];
    }),
  );
  return [...new Set(used)].filter(({ path }) => !path.endsWith('.css'));
}

function report(failure: Failure, label: string, { roots }: Unit, loader: FileLoader): void {
  const { error, isLate, path, line, column } = failure;
  if (path) loader.paths.add(path);
  const file = path ? loader.relative(path) : roots[0]?.file;
  const cause = error.split('\n')[0]?.replace(/\. Tried - .*|\.$/g, '');
  const remedy = /undefined/i.test(error)
    ? 'If another file defines that, list it before this one in "tokens", or name the file that imports both.'
    : 'Correct it at this place.';
  const message = isLate
    ? `${label} had not finished after ${LIMITS.compileSeconds} seconds, and was stopped. Look for a loop that never ends.`
    : `${label} cannot compile the file: ${cause}. ${remedy}`;
  loader.report({
    severity: 'error',
    code: isLate ? 'limit' : 'compile-error',
    message,
    file,
    line,
    column,
  });
}

/** What the compiler is asked for a unit, and where its variables are declared. */
function prepare(unit: Unit, compiler: string, { language }: Sheets, loader: FileLoader) {
  const files = [...unit.prelude, ...unit.roots];
  const all = [...withLoaded(files)];
  const reading = new Scopes(language);
  const declared = reading.of(files);
  const modules = usedModules(unit.roots, reading);
  const found = all
    .flatMap(loadsOf)
    .flatMap(({ specifier, target }) =>
      target && /^~|^(@[^/]+\/)?[^/.]+$/.test(specifier) && inPackage(target)
        ? [[specifier, target.path]]
        : [],
    );
  const job: Job = {
    compiler,
    files: files.map(({ path }) => path),
    modules: modules.map(({ path }) => path),
    folders: [
      loader.cwd,
      ...(createRequire(join(loader.cwd, 'package.json')).resolve.paths('any') ?? []),
    ],
    known: Object.fromEntries(found),
    wantsMap: all.some(({ text }) => hasCustomProperties(text)),
  };

  const scopes = [
    { declared },
    ...modules.map((module) => ({ declared: reading.modules.get(module) ?? new Map(), module })),
  ];
  return { ...unit, job, scopes, sheets: all };
}

/** Compiles a unit, unless none of its files has changed. If that fails, it gives the last good result. */
export async function compileUnit(
  attempts: Attempts,
  compiler: string,
  sheets: Sheets,
  loader: FileLoader,
): Promise<Compilation | undefined> {
  const prepared = attempts.map((unit) => prepare(unit, compiler, sheets, loader));
  const kept = loader.cache && keptIn(loader.cache);
  const key = attempts[0].roots.map(({ path }) => path).join('\n');
  const last = kept?.get(key);
  let isSame = prepared.some(({ job }) => sameJson(last?.job, job));
  for (const { path, text } of last?.sheets ?? [])
    if ((await sheets.open(path))?.text !== text) isSame = false;
  if (isSame) return last;

  for (const attempt of prepared) {
    const compiled = await compile(sheets.language, attempt.job);
    if ('error' in compiled) {
      if (attempt !== prepared.at(-1) && /undefined/i.test(compiled.error)) continue;
      report(compiled, sheets.language === 'sass' ? 'Sass' : 'Less', attempt, loader);
      break;
    }
    // The compiler may have followed an import that the text does not spell out.
    const all = new Set(attempt.sheets);
    for (const path of compiled.loaded.filter((one) => /\.(s[ac]ss|less|css)$/i.test(one))) {
      const sheet = await sheets.open(path);
      if (sheet) all.add(sheet);
    }
    const compilation = { ...attempt, compiled, sheets: [...all] };
    kept?.set(key, compilation);
    return compilation;
  }
  return last && { ...last, isStale: true };
}
