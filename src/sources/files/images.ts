import { readFileSync, statSync } from 'node:fs';
import { dirname, extname, resolve } from 'node:path';
import type { TokenSystem } from '../../tokens/model.ts';
import {
  definitionIn,
  imageIn,
  imageKey,
  mayBeImage,
  tokenAcrossThemes,
  withDependents,
} from '../../tokens/query.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { isPackageFile, LIMITS, placeAt } from '../../tokens/values.ts';
import { inNodeModules } from './find-path.ts';
import type { FileLoader } from './loader.ts';

const SUBTYPES: Record<string, string> = { svg: 'svg+xml', jpg: 'jpeg', ico: 'x-icon' };

/** Beside the token file, in the project, in the folders that apps serve as they are, or in a package. */
function placesFor(address: string, file: string, cwd: string): string[] {
  const name = address.replace(/^[/~]+/, '');
  const folders = [...(address.startsWith('/') ? [] : [dirname(file)]), '.', 'public', 'static'];
  return [
    ...folders.map((folder) => resolve(cwd, folder, name)),
    ...(/^\.|^\//.test(address) ? [] : [inNodeModules(name, cwd) ?? []].flat()),
  ];
}

function sizeOf(path: string): number | undefined {
  try {
    const stats = statSync(path);
    return stats.isFile() ? stats.size : undefined;
  } catch {
    return undefined;
  }
}

/**
 * The image files that tokens name, as data URLs, which need no server in dev or in a static build.
 * The loader notes them, so that they are watched.
 */
export function imagesOf(system: TokenSystem, loader: FileLoader): Record<string, string> {
  const written = system.data.documents.flatMap(({ tokens }) =>
    tokens.flatMap(({ path, value }) => (mayBeImage(value) ? path : [])),
  );
  const images = new Map<string, string>();
  let budget: number = LIMITS.allImageBytes;
  for (const path of withDependents(system, written)) {
    for (const { when, token } of tokenAcrossThemes(system, path)) {
      const image = imageIn(token);
      if (image?.kind !== 'file') continue;
      const theme = spaceOf(system).themeIn(when);
      const key = imageKey(system, token, theme, image);
      const places = placesFor(image.address, key.slice(0, key.indexOf('\n')), loader.cwd);
      const found = places.find((place) => sizeOf(place) !== undefined);
      loader.paths.add(found ?? places[0] ?? loader.cwd);
      // Any other name may be one that the app looks up, and a package's may start at its built CSS.
      const isOwnPath = image.address.startsWith('.') && !isPackageFile(token.file);
      if (!found && isOwnPath && token.aliasChain.length === 0)
        loader.report({
          severity: 'warning',
          code: 'missing-image',
          message: `${path} names ${image.address}, which does not exist. Correct the path, or add the file.`,
          path,
          topic: '',
          ...placeAt(token.file, definitionIn(system, path, theme)?.locate()),
        });
      const size = found && !images.has(key) ? sizeOf(found) : undefined;
      if (!found || size === undefined || size > Math.min(budget, LIMITS.imageBytes)) continue;
      budget -= size;
      const ending = extname(found).slice(1).toLowerCase();
      images.set(
        key,
        `data:image/${SUBTYPES[ending] ?? ending};base64,${readFileSync(found).toString('base64')}`,
      );
    }
  }
  return Object.fromEntries(images);
}
