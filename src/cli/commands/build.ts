import { type Command, Option } from 'commander';
import { BANNER, OUTPUT_FORMATS, type OutputFormat, toCssFiles } from '../../emit/index.ts';
import type { Project, ProjectChange, ProjectState } from '../../project/index.ts';
import { relativePath } from '../../sources/index.ts';
import { counted } from '../../text/count.ts';
import { diagnosticText, losesTokens } from '../../tokens/checks.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { axisOption } from '../axis-flag.ts';
import { type Flags, formatFor, optionsFor } from '../build-flags.ts';
import { sayError } from '../errors.ts';
import { diagnosticsOf, diagnosticsText } from '../output/diagnostics.ts';
import { writeFiles, writeFolder } from '../output/files.ts';
import { configOption, openProject, SOURCE_HELP } from '../project.ts';
import { examples, EXIT, painterFor, print, printable, say, UsageError } from '../terminal.ts';

interface Result {
  failed?: boolean;
  message: string;
}

const paint = painterFor(process.stderr);

/** Tells whether a file changed. */
function emit(project: Project, system: TokenSystem, format: OutputFormat, flags: Flags): boolean {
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

function buildOnce(
  project: Project,
  state: ProjectState,
  format: OutputFormat,
  flags: Flags,
): Result {
  const diagnostics = diagnosticsOf(state);
  // Low contrast or a broken rule loses no token, so those are for `validate` to fail on.
  const errors = diagnostics.filter(losesTokens);
  if (errors.length) {
    const summary = paint('red', `Nothing was written: ${counted(errors.length, 'error')}.`);
    return { failed: true, message: `${diagnosticsText(errors, paint)}\n\n${summary}` };
  }
  const wrote = emit(project, state.system, format, flags);
  const out = printable(flags.out ?? '');
  const lines = [
    out && paint('green', wrote ? `Wrote ${out}.` : `${out} is up to date.`),
    diagnostics.length > 0 &&
      paint(
        'yellow',
        `${counted(diagnostics.length, 'diagnostic')} did not stop the build. See "tokenscope validate".`,
      ),
  ];
  return { message: lines.filter(Boolean).join('\n') };
}

async function build(source: string | undefined, flags: Flags): Promise<void> {
  const format = formatFor(flags);
  const changes = flags.prefix === undefined ? {} : { cssVarPrefix: flags.prefix || undefined };
  const { project, state } = await openProject(source, flags.config, changes);
  const { failed, message } = buildOnce(project, state, format, flags);
  if (message) say(message);
  if (!flags.watch) {
    if (failed) process.exitCode = EXIT.failed;
    return;
  }

  const rebuild = ({ after, files }: ProjectChange) => {
    const names = files.map((file) => relativePath(process.cwd(), file));
    if (names.length) say(paint('dim', printable(`Changed: ${names.join(', ')}`)));
    const configError = after.stale.find(({ code }) => code === 'invalid-config');
    if (configError) throw new UsageError(diagnosticText(configError));
    say(buildOnce(project, after, format, flags).message);
  };
  await project.watch(rebuild, { onError: sayError });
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
    .addOption(axisOption('choose a context, and in CSS pin it'))
    .option('--resolve-aliases', 'css, scss, tailwind: write values in place of references')
    .option('--split', 'css: a file per set and modifier, and an index.css')
    .option('--layer <name>', 'css: put the rules in a cascade layer')
    .option('--property', 'css: register variables with @property, where that is safe')
    .option('--media', "css: follow the axes' system queries, with no script")
    .option('--lookups-only', 'ts: leave out the default export, and with it the resolver')
    .option('--globals', 'jss: also export the custom properties as global rules')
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
