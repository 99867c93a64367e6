import { basename, dirname, resolve } from 'node:path';
import { Numbering } from '../data/collections.ts';
import type { Diagnostic, Reading, Story, UsageReport } from '../tokens/model.ts';
import type { IndexedFile } from './files/indexed-file.ts';
import { realPath } from './files/scope.ts';
import { Reach } from './graph/reach.ts';
import type { Matcher } from './match/matcher.ts';
import type { Part } from './scan/code.ts';

/** A story as Storybook knows it. */
export interface KnownStory extends Omit<Story, 'file'> {
  /** Absolute. */
  path: string;
  exportName?: string;
}

export interface ReportOptions {
  /** By default, the exports of the files that are named as stories are. */
  stories?: readonly KnownStory[];
  /** The absolute path of the folder of Storybook's preview. */
  configDir?: string;
  /** Leaves out what parsers say, which may quote the code. */
  isPublic?: boolean;
}

function storiesByName(files: Iterable<IndexedFile>): KnownStory[] {
  return [...files].flatMap(({ path, code, standing }): KnownStory[] => {
    const [, stem] = /^(.*)\.stor(?:y|ies)\.\w+$/.exec(basename(path)) ?? [];
    if (stem === undefined || standing !== 'own') return [];
    const names = [...code.exports.keys()].filter((name) => !/^(default$|__)/.test(name));
    return names.length
      ? names.map((name) => ({ path, name, exportName: name }))
      : [{ path, name: stem }];
  });
}

/** Why a file's uses may be incomplete. */
export function noteOn(
  { file, code: { problem } }: Pick<IndexedFile, 'file' | 'code'>,
  isPublic = false,
): Diagnostic[] {
  if (!problem) return [];
  const { cause, ...place } = problem;
  const message = `The file could not be parsed${isPublic ? '' : `: ${cause}`}. Some of its uses may be missed. Correct it, or add it to the option "usage.exclude".`;
  return [{ severity: 'warning', code: 'unparsed-file', message, file, ...place }];
}

/** Where the indexed code reads tokens, and which stories reach those places. */
export function reportOf(matcher: Matcher, options: ReportOptions = {}): UsageReport {
  const { files, root } = matcher.index;
  const readings = new Numbering<Reading>();
  const names = new Numbering<string>();
  const places: UsageReport['places'] = [];
  const computed = new Numbering<[string, string]>();
  const readingsIn = new Map<Part, number[]>();

  const sorted = [...files.values()].sort((a, b) => (a.file < b.file ? -1 : 1));
  for (const file of sorted) {
    for (const part of file.generated ? [] : file.code.parts.values()) {
      const numbers = new Set<number>();
      for (const mention of part.mentions) {
        const reading = matcher.readingOf(file, mention);
        if (!reading || file.code.silenced.get(mention.line)?.includes('usage')) continue;
        const owners = matcher.ownersOf(file, mention, reading);
        // A map that is merged into itself is computed from nothing new.
        const own = new Set(owners);
        const others = own.size ? reading.paths.filter((path) => !own.has(path)) : [];
        for (const owner of own)
          for (const from of others) computed.of([owner, from], `${owner}\n${from}`);
        if (owners || file.standing === 'aside') continue;
        const number = readings.of(reading);
        numbers.add(number);
        places.push([number, names.of(file.file), mention.line, mention.column]);
      }
      if (numbers.size) readingsIn.set(part, [...numbers]);
    }
  }

  const configDir = realPath(options.configDir ?? resolve(root, '.storybook'));
  const previews = sorted.filter(
    ({ path }) => dirname(path) === configDir && /^preview[.-]/.test(basename(path)),
  );
  const reach = new Reach(files, matcher.origins, previews);
  const numbersOf = (parts: Part[]) => {
    const numbers = new Set<number>();
    for (const part of parts) for (const number of readingsIn.get(part) ?? []) numbers.add(number);
    return [...numbers].sort((a, b) => a - b);
  };
  const reaches = new Numbering<number[]>();
  const stories = (options.stories ?? storiesByName(sorted)).flatMap(
    ({ path, exportName, ...story }) => {
      const file = files.get(path) ?? files.get(realPath(path) ?? '');
      if (!file) return [];
      const numbers = numbersOf(reach.ofStory(file, exportName));
      return { ...story, file: file.file, reach: reaches.of(numbers, numbers.join()) };
    },
  );

  return {
    readings: readings.items,
    files: names.items,
    places,
    stories,
    reaches: reaches.items,
    global: numbersOf(reach.ofGlobals()),
    computed: computed.items,
    notes: sorted.flatMap((file) =>
      file.standing === 'own' ? noteOn(file, options.isPublic) : [],
    ),
  };
}
