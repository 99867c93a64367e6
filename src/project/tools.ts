import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { TokenData } from '../tokens/model.ts';

const PACKAGES = {
  sass: /^(sass(-embedded)?|node-sass)$/,
  tailwind: /^(tailwindcss$|@tailwindcss\/)/,
};

/** The style tools that the `package.json` in a folder depends on. */
export function toolsIn(folder: string): NonNullable<TokenData['settings']['tools']> {
  try {
    const manifest = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const names = Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
    return (['sass', 'tailwind'] as const).filter((tool) =>
      names.some((name) => PACKAGES[tool].test(name)),
    );
  } catch {
    return [];
  }
}
