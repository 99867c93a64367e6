import { type Command, Option } from 'commander';
import { BANNER } from '../../emit/banner.ts';
import { toCssFiles } from '../../emit/css/stylesheet.ts';
import { OUTPUT_FORMATS, type OutputFormat } from '../../emit/formats.ts';
import { configCandidates } from '../../project/config-file.ts';
import { isAdvisory } from '../../tokens/advisory.ts';
import { configOption, loadProject, type Project, SOURCE_HELP } from '../project.ts';
import { diagnosticsOf, diagnosticsText } from '../report.ts';
import { counted, examples, EXIT, painterFor, print, printable, say } from '../terminal.ts';
import { isUsersFault } from '../users-fault.ts';
import { type Flags, formatFor, optionsFor } from './build-flags.ts';
import { writeFiles, writeFolder } from './build-output.ts';

interface Result {
  failed?: boolean;
  wrote?: boolean;
  message: string;
}

const paint = painterFor(process.stderr);

/** Tells whether a file changed. */
function emit(project: Project, format: OutputFormat, flags: Flags): boolean {
  const { system } = project;
  const options = optionsFor(flags, system.axes);
  if (flags.split && flags.out) {
    const files = [...toCssFiles(system, options)].map(
      ([name, text]) => [name, `${BANNER}\n${text}`] as const,
    );
    return writeFolder(flags.out, new Map(files), project);
  }
  const text = (format.banner ? `${format.banner}\n` : '') + format.emit(system, options);
  if (flags.out) return writeFiles(new Map([[flags.out, text]]), project);
  print(text);
  return false;
}

function buildOnce(project: Project, format: OutputFormat, flags: Flags): Result {
  const diagnostics = diagnosticsOf(project);
  // Low contrast or a broken rule loses no token, so those are for `validate` to fail on.
  const errors = diagnostics.filter(
    ({ severity, code }) => severity === 'error' && !isAdvisory(code),
  );
  if (errors.length) {
    const summary = paint('red', `Nothing was written: ${counted(errors.length, 'error')}.`);
    return { failed: true, message: `${diagnosticsText(errors, paint)}\n\n${summary}` };
  }
  const wrote = emit(project, format, flags);
  const out = printable(flags.out ?? '');
  const lines = [
    out && paint('green', wrote ? `Wrote ${out}.` : `${out} is up to date.`),
    diagnostics.length > 0 &&
      paint(
        'yellow',
        `${counted(diagnostics.length, 'finding')} did not stop the build. See "tokenscope validate".`,
      ),
  ];
  return { wrote, message: lines.filter(Boolean).join('\n') };
}

async function build(source: string | undefined, flags: Flags): Promise<void> {
  const format = formatFor(flags);
  const changes = flags.prefix === undefined ? {} : { cssVarPrefix: flags.prefix || undefined };
  const load = () => loadProject(source, flags.config, changes);
  let project = await load();
  let last = buildOnce(project, format, flags);
  if (last.message) say(last.message);
  if (!flags.watch) {
    if (last.failed) process.exitCode = EXIT.findings;
    return;
  }

  const configs =
    source === undefined ? configCandidates({ configPath: flags.config }, process.cwd()) : [];
  const watched = () => ({
    files: [
      ...configs,
      ...(project.configFile ? [project.configFile] : []),
      ...project.files.files,
    ],
    folders: project.files.folders,
  });
  const { keepBuilding } = await import('../../project/watch.ts');
  await keepBuilding(watched(), async (quietly) => {
    const before = last;
    try {
      project = await load();
      last = buildOnce(project, format, flags);
    } catch (error) {
      if (!isUsersFault(error)) throw error;
      last = { failed: true, message: `${paint('red', 'error:')} ${printable(error.message)}` };
    }
    const isNews = last.wrote || (last.failed && last.message !== before.message);
    if (isNews || !quietly) say(last.message);
    return watched();
  });
  say('Watching for changes. Press Ctrl+C to stop.');
}

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('write the tokens as CSS, SCSS, TypeScript, JSON, JSS or a Tailwind theme')
    .argument('[source]', SOURCE_HELP)
    .addOption(configOption())
    .addOption(
      new Option('-f, --format <format>', 'by default what --out ends in, or else css').choices(
        Object.keys(OUTPUT_FORMATS),
      ),
    )
    .option('-o, --out <path>', 'the file to write, or with --split the folder (default: stdout)')
    .option('--prefix <prefix>', "the variables' prefix, in place of cssVarPrefix")
    .option(
      '--axis <name=context>',
      'choose a context, and in CSS pin it (repeatable)',
      (pair: string, pairs?: string[]) => [...(pairs ?? []), pair],
    )
    .option('--resolve-aliases', 'css, scss, tailwind: write values in place of references')
    .option('--split', 'css: a file per set and modifier, and an index.css')
    .option('--layer <name>', 'css: put the rules in a cascade layer')
    .option('--property', 'css: register variables with @property, where that is safe')
    .option('--media', "css: follow the axes' system queries, with no script")
    .option('-w, --watch', 'build again when a source or the config changes')
    .addHelpText(
      'after',
      examples(
        'build --out src/tokens.css --media --layer tokens',
        'build --out src/theme.ts --watch',
        'build --split --out dist/css',
        'build tokens/resolver.json --format json --axis mode=dark',
      ),
    )
    .action(build);
}
