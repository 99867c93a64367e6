import { createRequire } from 'node:module';
import { join } from 'node:path';
import { isStyleFile } from '../../../text/style-files.ts';
import { LIMITS } from '../../../tokens/values.ts';
import type { FileLoader } from '../../files/loader.ts';
import { isInstalled } from '../../files/packages.ts';
import { type Compilation, type Kept, keptOf, stateOf } from './compilation.ts';
import { compile } from './compiler.ts';
import { Scopes } from './declarations.ts';
import type { Compiled, Failure, Job } from './job.ts';
import type { Attempts, Unit } from './plan.ts';
import { hasCustomProperties } from './scan.ts';
import { inPackage, loadsOf, type Sheet, type Sheets, withLoaded } from './sheet.ts';

/** The modules that a unit uses and does not forward. Those of other packages are tools, and count only if it configures them. */
function usedModules(roots: readonly Sheet[], scopes: Scopes) {
  const used = new Map<Sheet, { module: Sheet; isTool: boolean }>();
  for (const { kind, target, specifier, config } of [...withLoaded(roots)].flatMap(loadsOf)) {
    if (kind !== 'use' || !target || !scopes.modules.has(target) || target.path.endsWith('.css'))
      continue;
    const isOwn = !inPackage(target) || (roots.some(inPackage) && !/^(~|pkg:|@)/.test(specifier));
    if (isOwn || (config.length > 0 && !used.has(target)))
      used.set(target, { module: target, isTool: !isOwn });
  }
  return [...used.values()];
}

/** What to do about a compiler's message. The first that fits counts. */
const REMEDIES: [RegExp, string][] = [
  [
    /undefined/i,
    'If another file defines that, list it before this one in "tokens", or name the file that imports both.',
  ],
  [
    /find stylesheet|wasn't found/,
    'Correct the import, or add its folder to the option "sass.loadPaths" or "less.paths".',
  ],
  [/Inline JavaScript/, 'If you trust the file, set the option "less.javascriptEnabled".'],
  [/forgotten parenthesis/, 'If it is written for Less 3, set the option "less.math" to "always".'],
  [/no longer supported/, 'Change that, or install the Sass that the file was written for.'],
];

function remedyFor({ error, path, line }: Failure): string {
  const known = REMEDIES.find(([pattern]) => pattern.test(error))?.[1];
  if (known) return known;
  if (path && isInstalled(path))
    return "This file is a library's, so check the values that you give its variables.";
  return line ? 'Correct it at this place.' : 'Run the compiler on the file to see more.';
}

function report(failure: Failure, label: string, { roots }: Unit, loader: FileLoader): void {
  const { error, isLate, path, line, column } = failure;
  if (path) loader.paths.add(path);
  const file = path ? loader.relative(path) : roots[0]?.file;
  const cause = error.split('\n')[0]?.replace(/\. (Tried - |Suggestion|Is it set).*|[.?]$/g, '');
  const remedy = remedyFor(failure);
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
function prepare(unit: Unit, compiler: string, { language, settings }: Sheets, loader: FileLoader) {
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
    modules: modules.map(({ module }) => module.path),
    folders: [
      ...settings.folders,
      ...(createRequire(join(loader.cwd, 'package.json')).resolve.paths('any') ?? []),
    ],
    known: Object.fromEntries(found),
    options: settings.options,
    ...(loader.unsaved.size > 0 && {
      texts: Object.fromEntries(all.map(({ path, text }) => [path, text])),
    }),
    wantsMap: all.some(({ text }) => hasCustomProperties(text)),
  };

  const scopes = [
    { declared },
    ...modules.map((used) => ({
      declared: reading.modules.get(used.module) ?? new Map(),
      ...used,
    })),
  ];
  return { ...unit, job, scopes, sheets: all };
}

type Prepared = ReturnType<typeof prepare>;

/** A result with all the files that went into it. The compiler may have followed an import that the text does not spell out. */
async function withFiles(attempt: Prepared, compiled: Compiled, sheets: Sheets): Promise<Kept> {
  const all = new Set(attempt.sheets);
  for (const path of compiled.loaded.filter(isStyleFile)) {
    const sheet = await sheets.open(path);
    if (sheet) all.add(sheet);
  }
  const assets = compiled.loaded.filter((path) => !isStyleFile(path));
  return {
    ...attempt,
    compiled,
    sheets: [...all],
    assets: assets.map((path) => [path, stateOf(path)]),
  };
}

/** Compiles a unit, unless none of its files has changed. If that fails, it gives the last good result. */
export async function compileUnit(
  attempts: Attempts,
  compiler: string,
  sheets: Sheets,
  loader: FileLoader,
): Promise<Compilation | undefined> {
  const prepared = attempts.map((unit) => prepare(unit, compiler, sheets, loader));
  const kept = keptOf(attempts[0], loader);

  async function compileAfresh(): Promise<Kept | undefined> {
    for (const attempt of prepared) {
      const states = () => attempt.sheets.map(({ path }) => stateOf(path)).join();
      const before = states();
      const compiled = await compile(sheets.language, attempt.job);
      if ('error' in compiled) {
        if (attempt !== prepared.at(-1) && /undefined/i.test(compiled.error)) continue;
        report(compiled, sheets.language === 'sass' ? 'Sass' : 'Less', attempt, loader);
        break;
      }
      const compilation = await withFiles(attempt, compiled, sheets);
      // The compiler reads the files for itself, and may have caught one in the middle of a save.
      if (states() === before) kept.keep(compilation);
      return compilation;
    }
    return kept.lastGood && { ...kept.lastGood, isStale: true };
  }

  const jobs = prepared.map(({ job }) => job);
  const compilation = (await kept.current(jobs, sheets)) ?? (await compileAfresh());
  for (const [path] of compilation?.assets ?? []) loader.paths.add(path);
  return compilation;
}
