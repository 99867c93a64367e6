import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';

export const REPOSITORY = join(import.meta.dirname, '../..');

/** Angular's Storybook starts only through Angular's own command line. */
function commandFor([command, ...flags]: string[], cwd: string): string[] {
  if (!existsSync(join(cwd, 'angular.json')))
    return [
      join(cwd, 'node_modules/storybook/dist/bin/dispatcher.js'),
      command,
      ...flags,
      '--disable-telemetry',
    ];
  const target = command === 'dev' ? 'ink:storybook' : 'ink:build-storybook';
  const known = flags.filter((flag) => !['--exact-port', '--no-version-updates'].includes(flag));
  return [join(cwd, 'node_modules/@angular/cli/bin/ng.js'), 'run', target, ...known];
}

/** Runs a project's Storybook, with everything that would use the network turned off. */
export function runStorybook(args: string[], cwd: string, node = process.execPath) {
  const child = spawn(node, commandFor(args, cwd), {
    cwd,
    env: { ...process.env, TOKENS: '', STORYBOOK_DISABLE_TELEMETRY: '1' },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const exited = once(child, 'close').then(([code]) => code);
  return {
    exited,
    isRunning: () => child.exitCode === null && child.signalCode === null,
    /** What it has printed, as one line: Storybook wraps its messages and draws a rule beside them. */
    output: () => stripVTControlCharacters(output).replace(/[\s│]+/g, ' '),
    async stop() {
      child.kill();
      await exited;
    },
  };
}
