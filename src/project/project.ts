import { setTimeout as pause } from 'node:timers/promises';
import type { Delta } from '../data/delta.ts';
import {
  ConfigError,
  draftOf,
  type FileCache,
  FileLoader,
  load,
  relativePath,
  type TokenscopeConfig,
} from '../sources/index.ts';
import {
  configCandidates,
  type ConfigOptions,
  findConfig,
  type FoundConfig,
} from './config-file.ts';
import type { Inputs } from './inputs.ts';
import { LastGood } from './last-good.ts';
import { LiveCode } from './live-code.ts';
import { Saver } from './save/saver.ts';
import type { LoadedState, ProjectState } from './state.ts';
import { Watcher, type WatchOptions } from './watch.ts';

export interface ProjectOptions extends ConfigOptions {
  /** Options that beat the config's, such as those from flags. Their paths start at `cwd`. */
  overrides?: (cwd: string) => TokenscopeConfig;
}

export interface ProjectChange {
  before: ProjectState;
  after: ProjectState;
  /** The absolute paths of the files that were saved, added or deleted. */
  files: string[];
}

type Listener = (change: ProjectChange) => void | Promise<void>;

/** Hears what a save changes in the definitions of `before`, ahead of the load that checks it. */
type DraftListener = (before: ProjectState, delta: Delta) => void;

/**
 * How long a load waits after a draft, so that the browser can paint it and the bundler can send the
 * saved file. A project that is slow to load is slow to bundle too, so it goes by the last load.
 */
const headStartMs = (loadMs: number) => Math.min(Math.max(120, 2 * loadMs), 800);

const contentOf = ({ system, stale }: ProjectState) => JSON.stringify([system.data, stale]);

/** A config and its tokens, loaded again as their files change. */
export class Project {
  /** The code that uses the tokens. */
  readonly code = new LiveCode(() => this.current());
  /** Saves edits to the token files. */
  readonly files = new Saver(
    async () => {
      const state = await this.current();
      return this.basis && { state, loader: this.basis.loader, root: this.root };
    },
    // The page shows the edits already, and waits for the load.
    (paths) => this.update(paths, { drafts: false }),
  );
  private readonly cache: FileCache = new Map();
  private readonly lastGood = new LastGood();
  private readonly listeners = new Set<Listener>();
  private readonly followers = new Set<Listener>();
  private readonly drafters = new Set<DraftListener>();
  private watcher: Watcher | undefined;
  private latest: Promise<ProjectState> | undefined;
  /** How long the last load that worked took. */
  private loadMs = 0;
  /** The last load that worked. */
  private loaded: { state: LoadedState; inputs: Inputs } | undefined;
  /** What a draft starts from, while the last load has worked. */
  private basis: { loader: FileLoader; configPaths: ReadonlySet<string> } | undefined;
  /** What a failed load since then has read. A change to either one's files may mend it. */
  private attempted: Inputs | undefined;

  constructor(
    private readonly options: ProjectOptions,
    private readonly root: string,
  ) {}

  /** The state after any load that is under way. Only a first load throws, on a wrong config. */
  current(): Promise<ProjectState> {
    return (this.latest ??= this.load());
  }

  /** Reads the files again. Those that are known to be `saved` get a draft first. */
  reload(saved: readonly string[] = []): Promise<ProjectState> {
    const again = async (before?: ProjectState) => {
      if (before) await this.draft(before, saved);
      return this.load();
    };
    return (this.latest = this.latest ? this.latest.then(again, () => again()) : again());
  }

  /** The files and folders whose change can change the tokens. */
  inputs(): Inputs {
    const all = [this.loaded?.inputs ?? [], this.attempted ?? []].flat();
    return {
      paths: new Set(all.flatMap(({ paths }) => [...paths])),
      folders: all.flatMap(({ folders }) => folders),
    };
  }

  /**
   * Calls `listener` after each save, until the returned function is called. All listeners share one
   * watcher, with the options of the first, and one load for each save.
   */
  async watch(listener: Listener, options: WatchOptions): Promise<() => Promise<void>> {
    await this.current();
    this.listeners.add(listener);
    this.watcher ??= new Watcher(
      () => this.inputs(),
      (files) => this.update(files),
      options,
    );
    await this.watcher.ready;
    return async () => {
      this.listeners.delete(listener);
      if (this.listeners.size > 0) return;
      const { watcher } = this;
      this.watcher = undefined;
      await watcher?.close();
    };
  }

  /** Calls `listener` after each save for as long as something watches, and starts no watcher itself. */
  follow(listener: Listener, onDraft?: DraftListener): void {
    this.followers.add(listener);
    if (onDraft) this.drafters.add(onDraft);
  }

  /** With no `files`, the watcher only suspects a change, and listeners hear of it if there was one. */
  private async update(files: string[], { drafts = true } = {}): Promise<void> {
    const [before, after] = await Promise.all([this.current(), this.reload(drafts ? files : [])]);
    if (files.length === 0 && contentOf(before) === contentOf(after)) return;
    await Promise.all(
      [...this.followers, ...this.listeners].map(async (listener) =>
        listener({ before, after, files }),
      ),
    );
  }

  private async draft(before: ProjectState, saved: readonly string[]): Promise<void> {
    const { basis, drafters } = this;
    if (!basis || drafters.size === 0 || before.stale.length > 0) return;
    if (saved.some((path) => basis.configPaths.has(path))) return;
    const last = { loader: basis.loader, config: before.config, data: before.system.data };
    const delta = await draftOf(saved, last);
    if (!delta) return;
    for (const listener of drafters) listener(before, delta);
    await pause(headStartMs(this.loadMs));
  }

  private async load(): Promise<ProjectState> {
    const { options, root } = this;
    const configPaths = new Set(configCandidates(options, root));
    let found: FoundConfig | undefined;
    let loader: FileLoader | undefined;
    const inputs = () => ({
      paths: new Set([...configPaths, ...(loader?.paths ?? [])]),
      folders: loader?.folders ?? [],
    });

    try {
      found = await findConfig(options, root, (path) => configPaths.add(path));
      const config = options.overrides
        ? { ...found.config, ...options.overrides(found.cwd) }
        : found.config;
      loader = new FileLoader(found.cwd, this.cache);
      const start = performance.now();
      const { system, explain, images, declared } = await load(
        config,
        loader,
        this.lastGood.served,
      );
      this.loadMs = performance.now() - start;
      const state = { ...found, config, explain, images, declared };
      this.loaded = { state, inputs: inputs() };
      this.attempted = undefined;
      this.basis = { loader, configPaths };
      return { ...state, ...this.lastGood.take(system, config) };
    } catch (thrown) {
      this.attempted = inputs();
      this.basis = undefined;
      if (!(thrown instanceof ConfigError)) throw thrown;
      const error = thrown.inFile(found?.file && relativePath(root, found.file));
      const kept = this.lastGood.keepAll(error.diagnostic);
      if (!this.loaded || !kept) throw error;
      return { ...this.loaded.state, ...kept };
    }
  }
}
