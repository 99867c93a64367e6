import { type Command, Option } from 'commander';
import { counted } from '../../text/count.ts';
import { diagnosticText, losesTokens } from '../../tokens/checks.ts';
import { diffSystems } from '../../tokens/query.ts';
import { configOption, openProject } from '../project.ts';
import { diagnosticsOf } from '../report.ts';
import { examples, EXIT, painterFor, print, printable, say, UsageError } from '../terminal.ts';
import { asMarkdown, asText, summary } from './diff-output.ts';

interface Flags {
  config?: string;
  json?: boolean;
  markdown?: boolean;
}

async function side(source: string | undefined, config: string | undefined) {
  const { state } = await openProject(source, config);
  const errors = diagnosticsOf(state).filter(losesTokens);
  // All the tokens of an unreadable file would seem to be added or removed.
  const unreadable = errors.find(({ path }) => path === undefined);
  if (unreadable) throw new UsageError(diagnosticText(unreadable));
  const name = printable(source ?? 'The project');
  if (errors.length)
    say(
      `${name} has ${counted(errors.length, 'error')}; broken tokens count as absent. "tokenscope validate" lists them.`,
    );
  return state.system;
}

async function diff(
  a: string,
  b: string | undefined,
  { config, json, markdown }: Flags,
): Promise<void> {
  const difference = diffSystems(await side(a, config), await side(b, config));
  const differs = difference.axes.length > 0 || difference.tokens.length > 0;
  if (json) print(JSON.stringify(difference, null, 2));
  else if (markdown) print(asMarkdown(difference));
  else if (differs) print(`${asText(difference, painterFor(process.stdout))}\n\n`);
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
    .addHelpText(
      'after',
      examples(
        'diff old/tokens tokens',
        'diff ../main/tokenscope.config.ts --markdown > comment.md',
      ),
    )
    .action(diff);
}
