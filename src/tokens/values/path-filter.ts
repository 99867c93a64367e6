function compile(glob: string): RegExp {
  const source = glob.replace(/\.\*\*?$|\*\*\.|\*\*|\{[^{}]*\}|[^\w]/g, (piece) => {
    if (piece === '.*' || piece === '.**') return '(?:\\..+)?';
    if (piece === '**.') return '(?:.+\\.)?';
    if (piece === '**') return '.*';
    if (piece === '*') return '[^.]*';
    if (piece === '?') return '[^.]';
    if (piece.length > 1) return `(?:${piece.slice(1, -1).split(',').map(alternative).join('|')})`;
    return `\\u${piece.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
  return new RegExp(source);
}

function alternative(glob: string): string {
  return compile(glob.trim()).source;
}

/**
 * Tests token paths against globs. A glob matches a token or any group above it, so `color`,
 * `color.*` and `color.**` all select the whole group. `*` stays within one name, `**` spans
 * names, `{a,b}` is either, and a leading `!` excludes.
 */
export function pathMatcher(globs: string | readonly string[]): (path: string) => boolean {
  const list = [globs].flat();
  const whole = (glob: string) => new RegExp(`^${compile(glob).source}(?:\\.|$)`);
  const included = list.filter((glob) => !glob.startsWith('!')).map(whole);
  const excluded = list.filter((glob) => glob.startsWith('!')).map((glob) => whole(glob.slice(1)));
  const everything = included.length === 0 && excluded.length > 0;
  return (path) =>
    (everything || included.some((pattern) => pattern.test(path))) &&
    !excluded.some((pattern) => pattern.test(path));
}
