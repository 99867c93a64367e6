// Works out the sections of a Tailwind 3 theme, whose values may be functions of one another.
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { isTree, merged, type Tree, treeAt } from './tree.ts';

/** Tailwind's own `defaultTheme` or `colors`: those of the package that holds `path`, or else of the project. */
function fromTailwind(name: string, path: string): Tree {
  const require = createRequire(path);
  const home = [dirname(path), dirname(dirname(path))].find((folder) =>
    existsSync(join(folder, 'resolveConfig.js')),
  );
  try {
    const exported: unknown = require(home ? join(home, name) : `tailwindcss/${name}`);
    return isTree(exported) ? exported : {};
  } catch {
    return {};
  }
}

/** A config, after its presets and their own. */
function configsOf(config: unknown): Tree[] {
  const own: unknown = typeof config === 'function' ? config() : config;
  if (!isTree(own)) return [];
  return [...(Array.isArray(own.presets) ? own.presets.flatMap(configsOf) : []), own];
}

/** `spacing.0.5` and `spacing[0.5]` are the same key, so a key may take several names of the path. */
function lookUp(node: unknown, names: readonly string[]): unknown {
  if (names.length === 0) return node;
  if (typeof node !== 'object' || !node) return undefined;
  const found = names.map((_, at) =>
    lookUp(Reflect.get(node, names.slice(0, at + 1).join('.')), names.slice(at + 1)),
  );
  return found.find((one) => one !== undefined);
}

export class Sections {
  /** By section, the paths that its functions have asked for. */
  readonly asked = new Map<string, string[]>();
  private readonly themes: Tree[];
  private readonly known = new Map<string, unknown>();

  constructor(
    config: Tree,
    private readonly path: string,
  ) {
    this.themes = configsOf(config).map((one) => treeAt(one, 'theme'));
  }

  /** The sections that the config or a preset states. */
  get names(): string[] {
    const names = this.themes.flatMap((theme) => [
      ...Object.keys(theme),
      ...Object.keys(treeAt(theme, 'extend')),
    ]);
    return [...new Set(names)].filter((name) => name !== 'extend');
  }

  /** What the config states of a section. `beneath` gives what it extends, where it replaces nothing. */
  stated(name: string, beneath?: () => unknown): unknown {
    const own = this.themes.findLast((theme) => name in theme)?.[name] ?? beneath?.();
    return [own, ...this.themes.map((theme) => treeAt(theme, 'extend')[name])]
      .map((part) => (typeof part === 'function' ? part(this.toolsFor(name)) : part))
      .reduce(merged);
  }

  /** A section with Tailwind's defaults, as `theme()` sees it. */
  private whole(name: string): unknown {
    if (!this.known.has(name)) {
      // A section that asks for itself gets nothing, and does not ask for ever.
      this.known.set(name, undefined);
      this.known.set(
        name,
        this.stated(name, () => fromTailwind('defaultTheme', this.path)[name]),
      );
    }
    return this.known.get(name);
  }

  /** The argument of a section's function, which is also the function `theme`. */
  private toolsFor(section: string) {
    const theme = (written: string, fallback?: unknown) => {
      const [path = '', alpha] = written.split(/\s+\/\s+/);
      const [name = '', ...rest] = path.split(/[.[\]]+/).filter(Boolean);
      this.asked.set(section, [...(this.asked.get(section) ?? []), [name, ...rest].join('.')]);
      const found = lookUp(this.whole(name), rest) ?? fallback;
      if (found === undefined && (rest.length > 0 || !hasTailwind(this.path)))
        throw new Error(
          `it asks for theme("${written}"), which neither the config nor an installed Tailwind has`,
        );
      if (alpha === undefined || typeof found !== 'string') return found;
      const share = alpha.endsWith('%') ? alpha : `${Number(alpha) * 100}%`;
      return found.includes('<alpha-value>')
        ? found.replace('<alpha-value>', alpha)
        : `color-mix(in srgb, ${found} ${share}, transparent)`;
    };
    const named =
      (prefix: string, rename: (value: string) => string) =>
      (scale: Tree = {}) =>
        Object.fromEntries(
          Object.entries(scale).flatMap(([key, value]) =>
            typeof value === 'string' ? [[prefix + key, rename(value)]] : [],
          ),
        );
    return Object.assign(theme, {
      theme,
      colors: fromTailwind('colors', this.path),
      breakpoints: named('screen-', String),
      negative: named('-', (value) => `calc(${value} * -1)`),
    });
  }
}

const hasTailwind = (path: string) => Object.keys(fromTailwind('defaultTheme', path)).length > 0;
