import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { expect, test } from 'vitest';
import { CLI } from '../support/cli.ts';

test('a reader that closes both pipes early, as `2>&1 | head` does, leaves the exit code alone', async () => {
  const child = spawn(process.execPath, [CLI, 'build', '--axis', 'mode']);
  child.stdout.destroy();
  child.stderr.destroy();
  const [status] = await once(child, 'exit');
  expect(status).toBe(2);
});
