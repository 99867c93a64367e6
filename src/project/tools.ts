import { dependenciesIn } from '../sources/index.ts';
import type { TokenData } from '../tokens/model.ts';

const PACKAGES = {
  sass: /^(sass(-embedded)?|node-sass)$/,
  tailwind: /^(tailwindcss$|@tailwindcss\/)/,
};

/** The style tools that the `package.json` in a folder depends on. */
export function toolsIn(folder: string): NonNullable<TokenData['settings']['tools']> {
  const names = dependenciesIn(folder);
  return (['sass', 'tailwind'] as const).filter((tool) =>
    names.some((name) => PACKAGES[tool].test(name)),
  );
}
