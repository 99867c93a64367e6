import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

export const CLI = fileURLToPath(new URL('../../dist/cli.js', import.meta.url));

/** Runs the built command as a process. */
export function tokenscope(cwd, args, env = {}) {
  const { NO_COLOR: _no, FORCE_COLOR: _force, ...plain } = process.env;
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...plain, ...env },
    maxBuffer: 2 ** 26,
  });
  return { status, stdout, stderr };
}
