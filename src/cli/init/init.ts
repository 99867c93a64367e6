import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { UsageError } from '../terminal.ts';
import { Changes } from './changes.ts';
import { ignoreOutput } from './ignore-output.ts';
import { hasPackage, packageManager } from './packages.ts';
import { ADDON, hasOwnConfig } from './register.ts';
import { inspect, setUpStorybook, storybookFile } from './set-up-storybook.ts';
import { keepConfig, setUpTokens, type TokenChoice } from './set-up-tokens.ts';

export interface InitOptions extends TokenChoice {
  storybookDir?: string;
  dryRun?: boolean;
}

export async function init(root: string, options: InitOptions): Promise<void> {
  const { source, template, storybookDir, dryRun = false } = options;
  if (source !== undefined && template)
    throw new UsageError(
      'Give a source for tokens that you have, or --template for new ones, not both.',
    );
  const storybookFolder = resolve(root, storybookDir ?? '.storybook');
  const main = storybookFile(storybookFolder, 'main');
  if (!main && storybookDir !== undefined)
    throw new UsageError(
      `"${storybookDir}" has no main.ts or main.js. Give --storybook-dir the folder that has.`,
    );

  const changes = new Changes(root);
  const { add, run } = packageManager(root);
  if (!hasPackage(ADDON, main ?? root)) changes.steps.push(`Install the package: ${add} ${ADDON}`);

  let configFile: string | undefined;
  if (main && inspect(main, hasOwnConfig) === true) keepConfig(changes.name(main), options);
  else {
    const isTypeScript = existsSync(join(root, 'tsconfig.json')) || /tsx?$/.test(main ?? '');
    configFile = await setUpTokens(options, { isTypeScript, storybookFolder }, changes);
  }

  if (main) await setUpStorybook(main, configFile, changes);
  else {
    changes.steps.push(
      `Write the tokens as CSS: ${run} tokenscope build --out tokens.css`,
      `There is no .storybook folder here. To browse the tokens, add Storybook and run init again:\nnpm create storybook@latest\n${run} tokenscope init\nIf you have one elsewhere, add --storybook-dir <folder>.`,
    );
  }
  ignoreOutput(changes);
  changes.apply(dryRun);
}
