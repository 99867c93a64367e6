import { createQueue } from '../data/queue.ts';
import type { TokenSystem, UsageReport } from '../tokens/model.ts';
import type { CodeIndex, Linter, Matcher, ReportOptions } from '../usage/index.ts';
import type { ProjectState } from './state.ts';
import { Watcher, type WatchOptions } from './watch.ts';

/** A project's code as it is at one time, beside its tokens. */
export interface CodeState {
  index: CodeIndex;
  report: (options?: ReportOptions) => UsageReport;
  /** Where it reads the tokens of another system, such as an earlier version. */
  reportFor: (system: TokenSystem) => UsageReport;
  linter: () => Linter;
}

/** The index of a project's code. Nothing is loaded or read until it is first asked for. */
export class LiveCode {
  private index: CodeIndex | undefined;
  private readonly inTurn = createQueue();
  private watcher: Watcher | undefined;
  private readonly extra = new Set<string>();
  /** The files that were saved since the last reading. Nothing where any may have been. */
  private saved: string[] | undefined;

  constructor(private readonly tokens: () => Promise<ProjectState>) {}

  /** The code as it is now. From here on it includes the absolute paths in `extra`, listed or not. */
  current(extra: readonly string[] = []): Promise<CodeState> {
    for (const path of extra) this.extra.add(path);
    return this.inTurn(() => this.read());
  }

  /** Calls `listener` after each save of code, until the returned function is called. A save then reads only its file. */
  async watch(listener: () => void, options: WatchOptions): Promise<() => Promise<void>> {
    await this.current();
    const onSave = async (files: string[]) => {
      this.saved = files.length && this.saved ? [...this.saved, ...files] : undefined;
      const before = this.index?.files.size;
      const { index } = await this.current();
      if (files.length || index.read.length || index.files.size !== before) listener();
    };
    const watcher = new Watcher(
      () => this.index?.inputs() ?? { paths: new Set(), folders: [] },
      onSave,
      options,
    );
    this.watcher = watcher;
    await watcher.ready;
    return async () => {
      this.watcher = this.saved = undefined;
      await watcher.close();
    };
  }

  private async read(): Promise<CodeState> {
    const [usage, { system, config, cwd, declared }] = await Promise.all([
      import('../usage/index.ts'),
      this.tokens(),
    ]);
    const index = (this.index ??= new usage.CodeIndex(cwd));
    const { saved } = this;
    this.saved = this.watcher && [];
    await index.refresh(
      { config, sources: [...usage.sourcesOf(system, index.root)], extra: [...this.extra] },
      saved,
    );
    let matcher: Matcher | undefined;
    let linter: Linter | undefined;
    const matched = () => (matcher ??= new usage.Matcher(system, index));
    return {
      index,
      report: (options) => usage.reportOf(matched(), options),
      reportFor: (other) => usage.reportOf(new usage.Matcher(other, index, matched().sources)),
      linter: () => (linter ??= new usage.Linter(matched(), declared, config.lint)),
    };
  }
}
