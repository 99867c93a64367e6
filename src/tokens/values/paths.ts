/** The group that holds `path`; empty at the top. */
export function parentOf(path: string): string {
  return path.slice(0, Math.max(0, path.lastIndexOf('.')));
}

/** The groups around `path`, innermost first. */
export function ancestorsOf(path: string): string[] {
  const groups: string[] = [];
  for (let group = parentOf(path); group; group = parentOf(group)) groups.push(group);
  return groups;
}

/** Whether `path` is `group` or lies inside it. */
export function isWithin(path: string, group: string): boolean {
  return path.startsWith(group) && (path.length === group.length || path[group.length] === '.');
}

const ROOT = /\.\$root$/;

/** A path as readers are shown it: a group's own token goes by the group's name. */
export function shortPath(path: string): string {
  return path.replace(ROOT, '');
}

/** The path itself, and then the same with or without `$root`. */
export function spellingsOf(path: string): [string, string] {
  return [path, ROOT.test(path) ? shortPath(path) : `${path}.$root`];
}

/** Whether a file, as a token or a report names it, belongs to an installed package. */
export const isPackageFile = (file: string): boolean => file.includes('node_modules/');
