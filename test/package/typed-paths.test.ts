import { symlinkSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { serveProject } from '../../src/bundlers/snapshots.ts';
import { Project } from '../../src/project/project.ts';
import { project } from '../support/project.ts';

const USE = `import { ThemeScope, TokenDetail } from 'tokenscope/blocks';
import { useToken } from 'tokenscope/hooks';
useToken('color.text'); useToken('glow'); useToken('say "hi"');
ThemeScope({ axes: { mode: 'dark' } }); TokenDetail({ path: 'glow' });
useToken('color.txet');
ThemeScope({ axes: { mode: 'dusk' } });
ThemeScope({ axes: { mood: 'dark' } });
TokenDetail({ path: 'gloe' });
`;

test('with the generated types a wrong name fails the type check, and without them none does', async () => {
  const root = project({ 'use.ts': USE });
  mkdirSync(join(root, 'node_modules'));
  symlinkSync(process.cwd(), join(root, 'node_modules/tokenscope'));
  const config = {
    tokens: { color: { text: { $value: '#000' } }, 'say "hi"': { $value: 1 } },
    axes: { mode: { contexts: { light: [], dark: { glow: { $value: '#ff0' } } } } },
  };
  await serveProject(new Project({ config }, root), console).snapshot();

  const failingLines = (...files) => {
    const options = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      module: ts.ModuleKind.Preserve,
      types: [],
    };
    const program = ts.createProgram(
      files.map((file) => join(root, file)),
      options,
    );
    return ts
      .getPreEmitDiagnostics(program)
      .map(({ file, start }) => file.getLineAndCharacterOfPosition(start).line + 1);
  };
  expect(failingLines('use.ts', '.tokenscope/tokens.d.ts')).toEqual([5, 6, 7, 8]);
  expect(failingLines('use.ts')).toEqual([]);
});
