#!/usr/bin/env node
import { createRequire } from 'node:module';
import { Command, CommanderError } from 'commander';
import { addBuild } from './commands/build.ts';
import { addDiff } from './commands/diff.ts';
import { addExplain } from './commands/explain.ts';
import { addInit } from './commands/init.ts';
import { addLint } from './commands/lint.ts';
import { addMcp } from './commands/mcp.ts';
import { addSet } from './commands/set.ts';
import { addUsage } from './commands/usage.ts';
import { addValidate } from './commands/validate.ts';
import { isUsersError, sayError } from './errors.ts';
import { examples, EXIT, say } from './terminal.ts';

const { version }: { version: string } = createRequire(import.meta.url)('../package.json');

const program = new Command('tokenscope')
  .description('Build, check and compare design tokens.')
  .version(version)
  .exitOverride()
  .showHelpAfterError('Add --help to see what it takes.')
  .addHelpText(
    'after',
    `${examples('init', 'build --out tokens.css', 'validate --strict')}\n\nExit codes: 0 success, 1 errors or differences, 2 a usage error.`,
  );

addInit(program);
addBuild(program);
addValidate(program);
addExplain(program);
addDiff(program);
addUsage(program);
addLint(program);
addSet(program);
addMcp(program);

// A reader such as `head` may close the pipe early.
for (const stream of [process.stdout, process.stderr]) {
  stream.on('error', (error: NodeJS.ErrnoException) => {
    if (error.code !== 'EPIPE') throw error;
  });
}

try {
  await program.parseAsync();
} catch (error) {
  if (isUsersError(error)) sayError(error);
  else if (!(error instanceof CommanderError)) throw error;
  else if (error.code === 'commander.excessArguments')
    say(
      'Put a glob, or a value with spaces, in quotes. To read several sources, list them in the option "tokens" of the config.',
    );
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.usage;
}
