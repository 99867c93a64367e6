import { createHash } from 'node:crypto';
import { resolve } from 'node:path';
import { cached } from '../data/collections.ts';
import { deltaOf } from '../data/delta.ts';
import { toDeclarations, toPreviewCss } from '../emit/index.ts';
import { type Project, type ProjectState, toolsIn, writeIfChanged } from '../project/index.ts';
import { diagnosticText } from '../tokens/checks.ts';
import { dataWithExtensions } from '../tokens/system.ts';
import type { Draft, Snapshot, Update } from './modules.ts';
import { terminalReport } from './terminal-report.ts';

export interface Terminal {
  info(message: string): void;
  warn(message: string): void;
}

/** The characters of `$extensions` that the browser gets. With them, Primer stays well within its payload target. */
const EXTENSIONS_BUDGET = 50_000;

function contentOf({
  system,
  stale,
  explain,
  images,
  cwd,
}: ProjectState): Omit<Snapshot, 'version'> {
  const errors = [...stale, ...system.diagnostics.filter(({ severity }) => severity === 'error')];
  return {
    data: {
      ...dataWithExtensions(system, EXTENSIONS_BUDGET),
      settings: { ...system.data.settings, tools: toolsIn(cwd) },
      explanation: explain(),
      images,
    },
    css: toPreviewCss(system),
    stale,
    errors: [...new Map(errors.map((error) => [diagnosticText(error), error])).values()],
  };
}

const hashOf = (value: unknown) => createHash('sha256').update(JSON.stringify(value)).digest('hex');

interface Published {
  snapshot: Snapshot;
  /** From the snapshot before it. */
  update: Update;
}

function follow(last: Published | undefined, content: Omit<Snapshot, 'version'>): Published {
  if (!last) {
    const snapshot = { ...content, version: hashOf(content) };
    return { snapshot, update: snapshot };
  }
  const { version: from, ...before } = last.snapshot;
  const delta = deltaOf(before, content);
  if (delta.length === 0) return last;
  const version = hashOf([from, delta]);
  return { snapshot: { ...content, version }, update: { from, version, delta } };
}

/** A project as bundlers serve it. */
export interface ServedProject {
  readonly project: Project;
  /** The project's current state, for the browser. */
  snapshot(): Promise<Snapshot>;
  /** Calls `send` after each save with what brings an open page up to date, and `sendDraft` before that if it can. */
  follow(send: (update: Update) => void, sendDraft: (draft: Draft) => void): void;
}

/** For each load that is served, it writes the types, and prints the diagnostics if they have changed. */
export function serveProject(project: Project, terminal: Terminal): ServedProject {
  let printed = '';
  let last: Published | undefined;

  const publish = cached((state: ProjectState) => {
    const { system, stale, config, cwd } = state;
    try {
      writeIfChanged(
        resolve(cwd, config.outDir ?? '.tokenscope', 'tokens.d.ts'),
        toDeclarations(system),
      );
    } catch (error) {
      terminal.warn(
        `Tokenscope could not write its types: ${String(error)}. Set "outDir" to a writable folder.`,
      );
    }

    const report = terminalReport(stale.length > 0 ? stale : system.diagnostics, stale.length > 0);
    if (report !== printed) {
      if (report) terminal.warn(report);
      else terminal.info('Tokenscope finds no more problems.');
      printed = report;
    }
    return (last = follow(last, contentOf(state)));
  });

  return {
    project,
    snapshot: async () => publish(await project.current()).snapshot,
    follow: (send, sendDraft) =>
      project.follow(
        ({ after }) => send(publish(after).update),
        (before, delta) => sendDraft({ from: publish(before).snapshot.version, delta }),
      ),
  };
}
