import { existsSync } from 'node:fs';
import { type Command, Option } from 'commander';
import { configCandidates } from '../../project/index.ts';
import { counted } from '../../text/count.ts';
import { type Difference, diffSystems, usageOf, withoutMappings } from '../../tokens/query.ts';
import { requireOwnFiles } from '../checkouts.ts';
import { fromHere } from '../output/diagnostics.ts';
import { asMarkdown, asText, summary } from '../output/diff.ts';
import { storiesAsMarkdown, storiesAsText, type Touched } from '../output/stories.ts';
import { configOption, openProject, requireReadable } from '../project.ts';
import { examples, EXIT, painterFor, print, printable, say } from '../terminal.ts';

interface Flags {
  config?: string;
  json?: boolean;
  markdown?: boolean;
  stories?: boolean;
}

async function side(source: string | undefined, config: string | undefined) {
  const { project, state } = await openProject(source, config);
  const errors = requireReadable(state);
  const name = printable(source ?? 'The project');
  if (errors.length)
    say(
      `${name} has ${counted(errors.length, 'error')}; broken tokens count as absent. "tokenscope validate" lists them.`,
    );
  return { project, state };
}

type Side = Awaited<ReturnType<typeof side>>;

/** The stories of the working project that a difference touches. Its code may still name a token as it was before. */
async function touchedBy(
  { tokens }: Difference,
  [before, after]: [Side, Side],
  config: string | undefined,
): Promise<Touched> {
  // A source that is named by itself has no `usage` option.
  const hasConfig = config ?? configCandidates({}, '.').find((path) => existsSync(path));
  const { project, state } = hasConfig ? await openProject(undefined, hasConfig) : after;
  const code = await project.code.current();
  const paths = tokens
    .filter(({ field }) => !/^(description|deprecated)$/.test(field))
    .flatMap(({ path, from }) => [path, from ?? path]);
  const usages = [before, after].map(({ state: { system } }) =>
    usageOf(system, code.reportFor(system)),
  );
  const all = usages
    .flatMap((usage) => usage.storiesOf(paths))
    .sort((a, b) => Number(!a.possible) - Number(!b.possible));
  const stories = new Map(
    all.map(({ file, name, possible }) => [
      `${file}\n${name}`,
      fromHere(state.cwd, { file, name, possible }),
    ]),
  );
  return {
    stories: [...stories.values()].sort((a, b) => a.file.localeCompare(b.file)),
    isGlobal: usages.some((usage) => usage.isGlobal(paths)),
  };
}

async function diff(
  a: string,
  b: string | undefined,
  { config, json, markdown, stories }: Flags,
): Promise<void> {
  const sides: [Side, Side] = [await side(a, config), await side(b, config)];
  requireOwnFiles(sides[0].state, sides[1].state);
  const whole = diffSystems(sides[0].state.system, sides[1].state.system);
  // People need no second row for a Tailwind mapping that only follows its token.
  const difference = json
    ? whole
    : { ...whole, tokens: [...withoutMappings(sides[1].state.system, whole.tokens)] };
  const differs = difference.axes.length > 0 || difference.tokens.length > 0;
  const touched = stories ? await touchedBy(whole, sides, config) : undefined;
  const paint = painterFor(process.stdout);
  if (json) print(JSON.stringify({ ...difference, ...touched }, null, 2));
  else if (markdown)
    print(
      [asMarkdown(difference), ...(touched && differs ? [storiesAsMarkdown(touched)] : [])].join(
        '\n\n',
      ),
    );
  else if (differs)
    print(
      `${[asText(difference, paint), ...(touched ? [storiesAsText(touched, paint)] : [])].join('\n\n')}\n\n`,
    );
  if (difference.partial.length) {
    const paths = printable(difference.partial.join(', '));
    say(`These tokens have too many results, and were compared in only some themes: ${paths}.`);
  }
  say(`${summary(difference)}.`);
  if (differs) process.exitCode = EXIT.failed;
}

export function addDiff(program: Command): void {
  program
    .command('diff')
    .description('list added, removed, changed and likely renamed tokens, per context')
    .argument('<before>', 'a token file, folder, glob, resolver, package or config file')
    .argument('[after]', 'the same for the new version (default: the config)')
    .addOption(configOption())
    .option('--json', 'print the differences as JSON')
    .addOption(new Option('--markdown', 'print tables for a pull request').conflicts('json'))
    .option('--stories', 'also list the stories that the differences touch')
    .addHelpText(
      'after',
      examples(
        'diff old/tokens tokens',
        'diff ../main/tokenscope.config.ts --stories --markdown > comment.md',
      ),
    )
    .action(diff);
}
