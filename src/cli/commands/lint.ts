import { existsSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import type { Command } from 'commander';
import { type CodeState, writeIfChanged } from '../../project/index.ts';
import { decode, isInstalled, relativePath, spliced } from '../../sources/index.ts';
import { counted } from '../../text/count.ts';
import type { Diagnostic } from '../../tokens/model.ts';
import type { PlacedFinding } from '../../usage/index.ts';
import { printVerdict } from '../output/diagnostics.ts';
import { configOption, openProject, requireReadable } from '../project.ts';
import { examples, say, UsageError } from '../terminal.ts';

interface Flags {
  config?: string;
  fix?: boolean;
  unsafe?: boolean;
  strict?: boolean;
  json?: boolean;
}

/** The real paths of the code that some files, folders and globs name. */
async function filesNamed(
  patterns: readonly string[],
  isListed: (path: string) => boolean,
): Promise<string[]> {
  const [{ glob, escapePath }, { isCode, realPath }] = await Promise.all([
    import('tinyglobby'),
    import('../../usage/index.ts'),
  ]);
  const lists = patterns.map(async (pattern) => {
    const exists = existsSync(pattern);
    const ignore = pattern.includes('node_modules') ? [] : ['**/node_modules/**'];
    const found = await glob(exists ? escapePath(relativePath('.', pattern)) : pattern, {
      absolute: true,
      ignore,
    });
    if (!exists && found.length === 0)
      throw new UsageError(`No file matches "${pattern}". Correct the path.`);
    const paths = found.filter(isCode).flatMap((path) => realPath(path) ?? []);
    // In a folder of the project's code, what the config leaves out stays out.
    return exists && paths.some(isListed) ? paths.filter(isListed) : paths;
  });
  return [...new Set((await Promise.all(lists)).flat())].sort();
}

async function lintFile(path: string, code: CodeState, { fix, unsafe }: Flags) {
  const linter = code.linter();
  const check = async (bytes: Buffer) => {
    const { findings, notes } = await linter.check(path, decode(bytes).text);
    return {
      notes,
      findings: findings.filter((finding) => linter.severityOf(finding.code) !== 'off'),
    };
  };
  const bytes = readFileSync(path);
  const before = await check(bytes);
  const isWritable = fix && !isInstalled(path);
  const fixes = before.findings.flatMap((one) =>
    isWritable && one.fix && (one.fix.isSafe || unsafe) ? one.fix : [],
  );
  if (fixes.length === 0) return { ...before, fixed: 0 };
  const next = spliced(bytes, fixes);
  writeIfChanged(path, next);
  return { ...(await check(next)), fixed: fixes.length };
}

function sayFixes(fixed: number, left: readonly PlacedFinding[], { fix, unsafe }: Flags): void {
  const count = (isSafe: boolean) => left.filter((one) => one.fix?.isSafe === isSafe).length;
  if (fix) say(`Fixed ${counted(fixed, 'place')}.`);
  else if (count(true)) say(`--fix can fix ${count(true)}.`);
  if (count(false) && !unsafe)
    say(
      `--fix --unsafe can fix ${count(false)}, with tokens that differ in some theme, or in their unit.`,
    );
}

async function lint(patterns: string[], flags: Flags): Promise<void> {
  if (flags.unsafe && !flags.fix) throw new UsageError('--unsafe widens --fix. Give both.');
  const { project, state } = await openProject(undefined, flags.config);
  requireReadable(state);
  const { index } = await project.code.current();
  const own = new Set(
    [...index.files.values()].flatMap(({ path, standing }) => (standing === 'own' ? path : [])),
  );
  const paths = patterns.length
    ? await filesNamed(patterns, (path) => own.has(path))
    : [...own].sort();
  // What a named file defines and imports counts too.
  const code = await project.code.current(paths.filter((path) => !own.has(path)));

  const diagnostics: Diagnostic[] = [];
  const left: PlacedFinding[] = [];
  let fixed = 0;
  for (const path of paths) {
    const result = await lintFile(path, code, flags);
    const file = relativePath(resolve('.'), path);
    fixed += result.fixed;
    for (const note of result.notes) diagnostics.push({ ...note, file });
    for (const finding of result.findings) {
      const { code: rule, message, path: token, line, column } = finding;
      const severity = code.linter().severityOf(rule) === 'error' ? 'error' : 'warning';
      diagnostics.push({ severity, code: rule, message, path: token, file, line, column });
      left.push(finding);
    }
  }
  printVerdict(diagnostics, counted(paths.length, 'file'), flags);
  sayFixes(fixed, left, flags);
}

export function addLint(program: Command): void {
  program
    .command('lint')
    .description(
      'check your code for unknown and deprecated tokens, and for literals that a token has',
    )
    .argument('[files...]', 'files, folders or globs (default: all of your code)')
    .addOption(configOption())
    .option('--fix', 'change what has one right answer that looks the same in every theme')
    .option('--unsafe', 'with --fix, also put in tokens that differ in some theme')
    .option('--strict', 'fail on warnings too')
    .option('--json', 'print the diagnostics as JSON')
    .addHelpText('after', examples('lint', 'lint src/Button.css --fix', 'lint --strict --json'))
    .action(lint);
}
