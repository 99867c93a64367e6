import type { Command } from 'commander';
import { configOption, openProject, SOURCE_HELP } from '../project.ts';
import { examples } from '../terminal.ts';

export function addMcp(program: Command): void {
  program
    .command('mcp')
    .description('serve the tokens to a coding agent, over the Model Context Protocol on stdio')
    .argument('[source]', SOURCE_HELP)
    .addOption(configOption())
    .addHelpText('after', examples('mcp', 'mcp --config /path/to/tokenscope.config.ts'))
    .action(async (source: string | undefined, { config }: { config?: string }) => {
      const { serve, takeStdout } = await import('../../mcp/index.ts');
      // Before the config runs, as it may log.
      const send = takeStdout();
      const { project } = await openProject(source, config);
      await serve(project, program.version() ?? '', send);
    });
}
