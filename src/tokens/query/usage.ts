// Joins what code reads to what tokens refer to.
import { cached, groupBy } from '../../data/collections.ts';
import type { Story, TokenSystem, UsageReport } from '../model.ts';
import { graphOf } from '../resolve/graph.ts';
import { resolverOf } from '../resolve/resolver.ts';
import { isPackageFile } from '../values/paths.ts';

interface Route {
  /** The token that the code reads, where that is another, which leads to this one. */
  via?: string;
  /** The name is built at run time. */
  possible?: true;
}

export interface TokenUse extends Route {
  file: string;
  line: number;
  column: number;
}

export type StoryUse = Story & Route;

/** What a report says of a system's tokens. */
export interface Usage {
  statusOf(path: string): 'used' | 'possible' | 'unused';
  /** How many of its places are sure. */
  countOf(path: string): number;
  /** Where code reads a token, or one that leads to it in any theme. Direct and sure uses come first. */
  placesOf(path: string): TokenUse[];
  /** The stories that a change to any of these tokens touches. */
  storiesOf(paths: readonly string[]): StoryUse[];
  /** Whether global styles read any of them, so that any story may show a change. */
  isGlobal(paths: readonly string[]): boolean;
}

const closeness = ({ via, possible }: Route) => (possible ? 2 : 0) + (via === undefined ? 0 : 1);

/** Some paths, and all that `next` leads to from them. */
function closure(paths: Iterable<string>, next: (path: string) => Iterable<string>): Set<string> {
  const reached = new Set(paths);
  for (const path of reached) for (const other of next(path)) reached.add(other);
  return reached;
}

function createUsage(system: TokenSystem, report: UsageReport): Usage {
  const { targets, referrers } = graphOf(resolverOf(system));
  const computedFrom = groupBy(report.computed, ([path]) => path);
  const computedInto = groupBy(report.computed, ([, from]) => from);
  const sourcesOf = (path: string) => [
    ...(targets.get(path) ?? []),
    ...(computedFrom.get(path) ?? []).map(([, from]) => from),
  ];
  const usersOf = (path: string) => [
    ...(referrers.get(path) ?? []),
    ...(computedInto.get(path) ?? []).map(([user]) => user),
  ];

  const readBy = (isPossible: boolean) =>
    report.readings.flatMap((one) => (Boolean(one.isPossible) === isPossible ? one.paths : []));
  const used = closure(readBy(false), sourcesOf);
  const possible = closure(readBy(true), sourcesOf);
  const readingsByPath = groupBy(
    report.readings.flatMap(({ paths }, reading) => paths.map((path) => ({ path, reading }))),
    ({ path }) => path,
  );
  const placesByReading = groupBy(report.places, ([reading]) => reading);

  const inPackage = (file: number) => Number(isPackageFile(report.files[file] ?? ''));

  /** Each reading that leads to one of the paths, and how, the closest first. */
  function routesTo(paths: readonly string[]): Map<number, Route> {
    const own = new Set(paths);
    const routes = new Map<number, Route>();
    for (const path of closure(own, usersOf)) {
      for (const { reading } of readingsByPath.get(path) ?? []) {
        if (routes.has(reading)) continue;
        routes.set(reading, {
          ...(!own.has(path) && { via: path }),
          ...(report.readings[reading]?.isPossible && { possible: true }),
        });
      }
    }
    return routes;
  }

  return {
    statusOf(path) {
      if (used.has(path)) return 'used';
      return possible.has(path) ? 'possible' : 'unused';
    },
    countOf: (path) =>
      [...routesTo([path])].reduce(
        (sum, [reading, route]) =>
          sum + (route.possible ? 0 : (placesByReading.get(reading)?.length ?? 0)),
        0,
      ),
    placesOf: (path) =>
      [...routesTo([path])]
        .flatMap(([reading, route]) =>
          (placesByReading.get(reading) ?? []).map((place) => ({ place, route })),
        )
        .sort(
          ({ place: a, route }, { place: b, route: other }) =>
            inPackage(a[1]) - inPackage(b[1]) ||
            closeness(route) - closeness(other) ||
            a[1] - b[1] ||
            a[2] - b[2] ||
            a[3] - b[3],
        )
        .map(({ place: [, file, line, column], route }) => ({
          file: report.files[file] ?? '',
          line,
          column,
          ...route,
        })),
    storiesOf(paths) {
      const routes = routesTo(paths);
      const best = report.reaches.map((readings) => {
        let closest: Route | undefined;
        for (const reading of routes.size ? readings : []) {
          const route = routes.get(reading);
          if (route && (!closest || closeness(route) < closeness(closest))) closest = route;
        }
        return closest;
      });
      return report.stories.flatMap(({ reach, ...story }) =>
        best[reach] ? { ...story, ...best[reach] } : [],
      );
    },
    isGlobal(paths) {
      const routes = routesTo(paths);
      return report.global.some((reading) => routes.has(reading));
    },
  };
}

const usages = /* @__PURE__ */ cached((system: TokenSystem) =>
  cached((report: UsageReport) => createUsage(system, report)),
);

export function usageOf(system: TokenSystem, report: UsageReport): Usage {
  return usages(system)(report);
}
