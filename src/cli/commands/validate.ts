import type { Command } from 'commander';
import { counted } from '../../text/count.ts';
import { pathsOf } from '../../tokens/query.ts';
import { configOption, openProject, SOURCE_HELP } from '../project.ts';
import { countBy, diagnosticsOf, diagnosticsText, tally } from '../report.ts';
import { examples, EXIT, painterFor, print, say } from '../terminal.ts';

interface Flags {
  config?: string;
  strict?: boolean;
  all?: boolean;
  json?: boolean;
}

async function validate(
  source: string | undefined,
  { config, strict, all, json }: Flags,
): Promise<void> {
  const { state } = await openProject(source, config);
  const diagnostics = diagnosticsOf(state, all);
  const [errors, warnings] = [countBy(diagnostics, 'error'), countBy(diagnostics, 'warning')];
  const valid = errors === 0 && !(strict && warnings > 0);
  if (json) print(JSON.stringify({ valid, errors, warnings, diagnostics }, null, 2));
  else if (diagnostics.length)
    print(`${diagnosticsText(diagnostics, painterFor(process.stdout))}\n\n`);
  const checked = counted(pathsOf(state.system).length, 'token');
  say(
    painterFor(process.stderr)(
      valid ? 'green' : 'red',
      `Checked ${checked} in every theme: ${tally(diagnostics)}.`,
    ),
  );
  if (!valid) process.exitCode = EXIT.failed;
}

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description("check every theme, and the config's contrast pairs and rules")
    .argument('[source]', SOURCE_HELP)
    .addOption(configOption())
    .option('--strict', 'fail on warnings too')
    .option('--all', 'list like diagnostics one by one')
    .option('--json', 'print the diagnostics as JSON')
    .addHelpText(
      'after',
      examples(
        'validate',
        'validate tokens/resolver.json --strict',
        'validate --json > diagnostics.json',
      ),
    )
    .action(validate);
}
