import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { cached } from '../../../data/collections.ts';
import { isJsonObject } from '../../../data/json.ts';
import type { SourceFile } from '../../files/source.ts';
import { stemOf } from '../../files/source.ts';
import type { Claim, Neighbours } from '../format.ts';
import { isMostlyBare, type Tally, tallyAcross, tallyOf } from '../tree/tally.ts';
import { evidenceOfSets, holdsSettings, namedSets, rootOf, settingsKind } from './workspace.ts';

function isListed({ file }: SourceFile, settings: readonly SourceFile[]): boolean {
  const stem = stemOf(file);
  return settings
    .flatMap((source) => namedSets({ themes: source, metadata: source }))
    .some((name) => typeof name === 'string' && posix.basename(name) === stem);
}

/** Whether the plugin syncs a folder around a file. A config that lists sets one by one leaves its settings out. */
function isSynced({ file }: SourceFile, cwd: string): boolean {
  const folders = file.split('/').slice(0, -1);
  return (
    !file.startsWith('(') &&
    [0, 1, 2].some((up) => {
      const folder = up <= folders.length && join(cwd, ...folders.slice(0, folders.length - up));
      return (
        folder && ['$metadata.json', '$themes.json'].some((name) => existsSync(join(folder, name)))
      );
    })
  );
}

function votesOf(tally: Tally) {
  const { own, bare, syntax, weak, foreign, withDollar, tokens, dtcgOnly } = tally;
  // A made-up type is common in other formats, so it counts only where nothing else does.
  const countsWeak = foreign === 0 && withDollar * 2 <= tokens;
  // The plugin can write a bare dimension, so that counts against it only until it is plainly at work.
  const sizes = own > 1 ? tally.sizesByCategory : tally.bareSizes;
  return {
    pro: own + bare + syntax + (countsWeak ? weak : 0),
    contra: dtcgOnly ? Infinity : foreign + sizes,
  };
}

/** A single-file export is complete in itself, and says nothing about the files beside it. */
const votersAmong = cached((files: readonly SourceFile[]) =>
  files.filter((file) => !holdsSettings(file) && !settingsKind(file)),
);

export function claims(file: SourceFile, { source, all, cwd }: Neighbours): Claim | undefined {
  const settings = { evidence: 'The plugin keeps its $themes or $metadata with them.' };
  if (settingsKind(file) || holdsSettings(file)) return settings;
  if (!isJsonObject(file.value)) return undefined;
  const own = tallyOf(file);
  const beside = all.filter(settingsKind);
  const isUnderSettings = rootOf(file, beside) !== undefined;
  if (isUnderSettings && isListed(file, beside)) return settings;
  if (own.tokens === 0 || own.dtcgOnly || isMostlyBare(own) || own.foreign * 2 > own.tokens)
    return undefined;
  if (isUnderSettings || isSynced(file, cwd)) return settings;

  const hasSets = own.withDollar * 2 <= own.tokens && evidenceOfSets(file.value) > own.foreign;
  if (hasSets)
    return {
      evidence: 'References leave out the top-level keys, as they do with the sets of an export.',
    };
  const near = tallyAcross(votersAmong(source));
  const isSilent = Object.values(votesOf(near)).every((count) => count === 0);
  const tally = isSilent ? tallyAcross(votersAmong(all)) : near;
  const { pro, contra } = votesOf(tally);
  if (pro <= contra) return undefined;
  const isOnlySyntax = pro === tally.syntax && tally.withDollar > 0;
  return {
    evidence: `Of ${tally.tokens} tokens, the plugin's types or syntax are in ${pro}, and ${contra || 'none'} speak for another format.`,
    isUnsure: isOnlySyntax || (pro === contra + 1 && contra > 0),
  };
}
