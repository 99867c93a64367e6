import type { Command } from 'commander';
import { groupBy } from '../../data/collections.ts';
import { counted } from '../../text/count.ts';
import { diagnosticText, placeOf } from '../../tokens/checks.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import {
  definitionsOf,
  distinctPaths,
  knownPath,
  pathAdvice,
  pathNamed,
  type Usage,
  usageOf,
} from '../../tokens/query.ts';
import { isPackageFile, pathMatcher } from '../../tokens/values.ts';
import { fromHere } from '../output/diagnostics.ts';
import { storiesAsText } from '../output/stories.ts';
import { configOption, openProject, requireReadable } from '../project.ts';
import {
  examples,
  type Paint,
  painterFor,
  print,
  printable,
  say,
  UsageError,
} from '../terminal.ts';

interface Flags {
  config?: string;
  unused?: boolean;
  json?: boolean;
}

/** The tokens that a path, a variable, a group or a glob names. */
function pathsFor(system: TokenSystem, wanted: string | undefined): string[] {
  const one = wanted && pathNamed(system, wanted);
  if (one) return [one];
  const all = distinctPaths(system);
  if (wanted === undefined) return all;
  const found = all.filter(pathMatcher(wanted));
  if (found.length) return found;
  throw new UsageError(
    `No token or group is named "${wanted}".${pathAdvice(system, knownPath(system, wanted))}`,
  );
}

/** Every place and story of one token. */
function detailOf(usage: Usage, path: string, cwd: string, paint: Paint): string {
  const lines = usage.placesOf(path).map((place) => {
    const note = [place.via !== undefined && `via ${place.via}`, place.possible && 'possibly']
      .filter(Boolean)
      .join(', ');
    return `  ${printable(placeOf(fromHere(cwd, place)))}${note && paint('dim', printable(`  ${note}`))}`;
  });
  const heading = paint('bold', printable(path));
  if (lines.length === 0) return `${heading}\n  No code uses it.`;
  const stories = usage.storiesOf([path]).map((story) => fromHere(cwd, story));
  return [
    heading,
    ...lines,
    '',
    storiesAsText({ stories, isGlobal: usage.isGlobal([path]) }, paint),
  ].join('\n');
}

/** A line for each token that is used, the most used first. */
function tableOf(usage: Usage, paths: string[], paint: Paint): string {
  const rows = paths
    .map((path) => ({ path, places: usage.placesOf(path).filter(({ possible }) => !possible) }))
    .filter(({ places }) => places.length > 0)
    .sort((a, b) => b.places.length - a.places.length);
  const width = String(rows[0]?.places.length ?? '').length;
  return rows
    .map(({ path, places }) => {
      const indirect = places.filter(({ via }) => via !== undefined).length;
      const note = [
        counted(new Set(places.map(({ file }) => file)).size, 'file'),
        indirect && `${indirect} through other tokens`,
      ];
      return `${String(places.length).padStart(width)}  ${printable(path)}  ${paint('dim', `(${note.filter(Boolean).join(', ')})`)}`;
    })
    .join('\n');
}

/** The places that leave the most tokens in doubt. */
function doubtsOf(usage: Usage, paths: readonly string[], cwd: string): string[] {
  const places = paths.flatMap((path) =>
    usage.placesOf(path).map((place) => placeOf(fromHere(cwd, place))),
  );
  return [...groupBy(places, (place) => place)]
    .sort(([, a], [, b]) => b.length - a.length)
    .slice(0, 3)
    .map(([place]) => printable(place));
}

async function listUsage(
  wanted: string | undefined,
  { config, unused, json }: Flags,
): Promise<void> {
  const { project, state } = await openProject(undefined, config);
  requireReadable(state);
  const { system, cwd } = state;
  const paths = pathsFor(system, wanted);
  const { index, report: reportOf } = await project.code.current();
  const report = reportOf();
  const usage = usageOf(system, report);
  const byStatus = groupBy(paths, (path) => usage.statusOf(path));
  const [used = [], possible = [], idle = []] = (['used', 'possible', 'unused'] as const).map(
    (status) => byStatus.get(status),
  );
  const paint = painterFor(process.stdout);

  let text: string;
  if (unused) text = json ? JSON.stringify(idle, null, 2) : printable(idle.join('\n'));
  else if (json) {
    const listed = paths.filter((path) => paths.length === 1 || usage.statusOf(path) !== 'unused');
    const entries = listed.map((path) => [
      path,
      usage.placesOf(path).map((place) => fromHere(cwd, place)),
    ]);
    text = JSON.stringify(Object.fromEntries(entries), null, 2);
  } else
    text =
      paths.length === 1
        ? detailOf(usage, paths[0] ?? '', cwd, paint)
        : tableOf(usage, used, paint);
  if (text) print(text);

  for (const note of report.notes) say(printable(diagnosticText(fromHere(cwd, note))));
  const files = [...index.files.values()].filter(({ standing }) => standing === 'own').length;
  say(
    `Searched ${counted(files, 'file')} for ${counted(paths.length, 'token')}: ${used.length} used, ${possible.length} possibly used, ${idle.length} unused.`,
  );
  if (possible.length && paths.length > 1)
    say(
      `Those that are possibly used match a name that is built at run time, as at ${doubtsOf(usage, possible, cwd).join(', ')}.`,
    );
  const isOfPackage = (path: string) =>
    definitionsOf(system, path).some(({ file }) => isPackageFile(file));
  if (state.config.usage !== false && !state.config.usage?.include && idle.some(isOfPackage))
    say(
      'Installed components are not searched, and may use more. To search them too, add their folder to the option "usage.include".',
    );
  if (files === 0) say('No code was found. Check the option "usage.include".');
}

export function addUsage(program: Command): void {
  program
    .command('usage')
    .description('show where your code uses tokens')
    .argument(
      '[path]',
      'a token, for its files and stories, or a group or glob (default: all tokens)',
    )
    .addOption(configOption())
    .option('--unused', 'list the tokens that no code uses')
    .option('--json', 'print JSON')
    .addHelpText('after', examples('usage', 'usage color.accent', 'usage color --unused --json'))
    .action(listUsage);
}
