import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { glob } from 'tinyglobby';

/** Other people's code, build output and test data. Hidden folders are left out too. */
const FOREIGN =
  '**/{node_modules,bower_components,vendor,dist,build,out,target,coverage,storybook-static,test,tests,fixtures,__*__}/**';

/** The plain names in `.gitignore`, which is where a project lists its build output. */
function ignoredByGit(root: string): string[] {
  const file = join(root, '.gitignore');
  if (!existsSync(file)) return [];
  return readFileSync(file, 'utf8')
    .split('\n')
    .map((line) => line.trim().replace(/\/$/, ''))
    .filter((line) => /^[\w./-]+$/.test(line))
    .map((line) => (line.includes('/') ? line.replace(/^\//, '') : `**/${line}`))
    .flatMap((pattern) => [pattern, `${pattern}/**`]);
}

/** The files with these extensions that the project's authors wrote, from its root. */
export async function ownFiles(root: string, extensions: string[]): Promise<string[]> {
  const files = await glob(
    extensions.map((extension) => `**/*.${extension}`),
    {
      cwd: root,
      ignore: [FOREIGN, ...ignoredByGit(root)],
      followSymbolicLinks: false,
      caseSensitiveMatch: false,
      deep: 10,
    },
  );
  return files.sort();
}
