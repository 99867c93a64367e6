import { type Command, Option } from 'commander';
import type { InitOptions } from '../init/init.ts';
import { TEMPLATES } from '../init/templates/index.ts';
import { examples } from '../terminal.ts';

export function addInit(program: Command): void {
  program
    .command('init')
    .description('find or start tokens, write the config, and set up Storybook')
    .argument(
      '[source]',
      'a token file, folder, glob, resolver or package (default: search the project)',
    )
    .addOption(
      new Option('-t, --template <name>', 'write starter tokens').choices(Object.keys(TEMPLATES)),
    )
    .option('--storybook-dir <folder>', "the folder of Storybook's main file (default: .storybook)")
    .option('--dry-run', 'say what would change, and write nothing')
    .addHelpText('after', examples('init', 'init src/app/globals.css', 'init --template themes'))
    .action(async (source: string | undefined, flags: InitOptions) => {
      // This brings a JavaScript parser with it, which other commands should not wait for.
      const { init } = await import('../init/init.ts');
      await init(process.cwd(), { ...flags, source });
    });
}
