import type { Command } from 'commander';
import { counted } from '../../text/count.ts';
import { distinctPaths } from '../../tokens/query.ts';
import { diagnosticsOf, printVerdict } from '../output/diagnostics.ts';
import { configOption, openProject, SOURCE_HELP } from '../project.ts';
import { examples } from '../terminal.ts';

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
  const checked = `${counted(distinctPaths(state.system).length, 'token')} in every theme`;
  printVerdict(diagnosticsOf(state, all), checked, { strict, json });
}

export function addValidate(program: Command): void {
  program
    .command('validate')
    .description("check every theme, and the config's contrast pairs and rules")
    .argument('[source]', SOURCE_HELP)
    .addOption(configOption())
    .option('--strict', 'fail on warnings too')
    .option('--all', 'list similar diagnostics one by one')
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
