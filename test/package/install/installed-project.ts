import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { REPOSITORY } from '../../support/storybook-process.ts';

export type InstalledProject = ReturnType<typeof createProject>;

/** A folder outside the checkout, holding these folders of test/fixtures/installed. */
export function createProject(...fixtures: string[]) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), 'tokenscope-install-')));
  for (const fixture of fixtures) {
    cpSync(join(REPOSITORY, 'test/fixtures/installed', fixture), root, { recursive: true });
  }

  async function npm(...args: string[]): Promise<string> {
    const { stdout } = await promisify(execFile)('npm', args, { cwd: root });
    return stdout.trim();
  }

  /** Packs the build, and installs the tarball with these packages as a user would. */
  async function install(packages: Record<string, string>): Promise<void> {
    if (!existsSync(join(REPOSITORY, 'dist'))) throw new Error('Run "npm run build" first.');
    const tarball = await npm('pack', REPOSITORY, '--ignore-scripts', '--silent');
    const manifest = {
      private: true,
      type: 'module',
      devDependencies: { ...packages, tokenscope: `file:${tarball}` },
      // Its peer range stops short of Storybook 11, in which it works.
      overrides: packages.storybook && {
        '@storybook/addon-webpack5-compiler-swc': { storybook: '$storybook' },
      },
      allowScripts: { esbuild: true, node: true },
    };
    writeFileSync(join(root, 'package.json'), JSON.stringify(manifest));
    await npm('install', '--no-audit', '--no-fund', '--prefer-offline');
  }

  const remove = () => rmSync(root, { recursive: true, force: true, maxRetries: 3 });
  /** Storybook 11 needs a newer Node than this package does, so such a project installs one. */
  const node = () => [join(root, 'node_modules/.bin/node')].find((path) => existsSync(path));
  return { root, npm, install, remove, node };
}
