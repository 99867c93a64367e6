import type { Command } from 'commander';
import { groupBy } from '../../data/collections.ts';
import { unfold } from '../../tokens/checks.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { definitionsOf, pathNamed } from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { tally } from '../output/diagnostics.ts';
import { explanationText, type TokenExplanation, tokenText } from '../output/explanation.ts';
import { configOption, openProject, SOURCE_HELP } from '../project.ts';
import { examples, painterFor, print, say, UsageError } from '../terminal.ts';

interface Flags {
  config?: string;
  token?: string;
  json?: boolean;
}

function explainToken(system: TokenSystem, path: string): TokenExplanation {
  const space = spaceOf(system);
  // A file that several contexts list has one definition, in several layers.
  const placed = groupBy(definitionsOf(system, path), ({ definition }) => definition);
  const definitions = [...placed].map(([{ value, alpha }, all]) => {
    const [first] = all;
    const { line, column } = first.locate() ?? {};
    const wins = space
      .merge(all.flatMap((one) => one.wins))
      .map((region) => space.contextsOf(region));
    return { file: first.file, line, column, value, alpha, wins };
  });
  const diagnostics = system.diagnostics.flatMap(unfold).filter((found) => found.path === path);
  if (definitions.length + diagnostics.length > 0) return { path, definitions, diagnostics };
  throw new UsageError(system.explainMissing(path));
}

async function explain(source: string | undefined, { config, token, json }: Flags): Promise<void> {
  const { state } = await openProject(source, config);
  const { system } = state;
  const paint = painterFor(process.stdout);
  if (token !== undefined) {
    const found = explainToken(system, pathNamed(system, token) ?? token);
    return print(json ? JSON.stringify(found, null, 2) : tokenText(found, paint));
  }
  const explanation = state.explain();
  print(
    json
      ? JSON.stringify({ ...explanation, axes: system.axes }, null, 2)
      : explanationText(explanation, paint),
  );
  if (system.diagnostics.length)
    say(`\n"tokenscope validate" lists the diagnostics: ${tally(system.diagnostics)}.`);
}

export function addExplain(program: Command): void {
  program
    .command('explain')
    .description('say how the files were read, and which config pins that')
    .argument('[source]', SOURCE_HELP)
    .addOption(configOption())
    .option('--token <path>', "list one token's definitions, and the themes in which each wins")
    .option('--json', 'print it as JSON')
    .addHelpText(
      'after',
      examples('explain', 'explain src/globals.css', 'explain --token color.text'),
    )
    .action(explain);
}
