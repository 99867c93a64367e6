import { createHash } from 'node:crypto';
import { byWidth, type Edit, type SaveResult } from '../../editor/internal.ts';
import { ConfigError, type FileLoader, load } from '../../sources/index.ts';
import { TokenError } from '../../tokens/values.ts';
import type { ProjectState } from '../state.ts';
import { contentsOf, type FileChange, hunkOf } from './contents.ts';
import { type Plan, Planner } from './planner.ts';
import { Refusal } from './refusal.ts';
import { verify } from './verify.ts';

/** The last load of a project. */
export interface Loaded {
  state: ProjectState;
  loader: FileLoader;
  root: string;
}

/** Each trial is a whole load, so a longer list that fails is refused as a whole. */
const MOST_TRIALS = 20;

/** Loads the changed files from memory, and checks what they give. */
async function tryOut(plans: readonly Plan[], { state, loader }: Loaded) {
  const changes = contentsOf(plans.flatMap(({ steps }) => steps));
  if (changes.length === 0) return { changes, followers: 0, notes: [] };
  const trial = loader.next(new Map(changes.map(({ path, after }) => [path, after])));
  const { system } = await load(state.config, trial, state.system);
  return { changes, ...verify(state.system, system, plans) };
}

/** Works out what saving some edits would do, and writes nothing. An edit that is refused does not hold up the others. */
export async function prepare(
  edits: readonly Edit[],
  loaded: Loaded,
): Promise<{ result: SaveResult; changes: FileChange[] }> {
  const refused: SaveResult['refused'] = [];
  async function attempt<Result>(
    about: readonly Edit[],
    work: () => Promise<Result>,
  ): Promise<Result | undefined> {
    try {
      return await work();
    } catch (error) {
      if (!(
        error instanceof Refusal ||
        error instanceof TokenError ||
        error instanceof ConfigError
      ))
        throw error;
      refused.push(...about.map((edit) => ({ edit, reason: error.message })));
      return undefined;
    }
  }

  const planner = new Planner(loaded.state.system, loaded.loader, loaded.root);
  let plans: Plan[] = [];
  for (const edit of byWidth(edits))
    plans.push(...[(await attempt([edit], () => planner.plan(edit))) ?? []].flat());
  const tryAll = (about: readonly Plan[]) =>
    attempt(
      about.map(({ edit }) => edit),
      () => tryOut(plans, loaded),
    );
  const canSort = plans.length > 1 && plans.length <= MOST_TRIALS;
  let outcome = await tryAll(canSort ? [] : plans);
  if (!outcome && canSort) {
    const sound: Plan[] = [];
    for (const plan of plans)
      if (await attempt([plan.edit], () => tryOut([plan], loaded))) sound.push(plan);
    plans = sound;
    outcome = await tryAll(plans);
  }

  const { changes = [], followers = 0, notes: found = [] } = outcome ?? {};
  const done = outcome ? plans : [];
  const hash = createHash('sha256');
  for (const { file, before, after } of changes)
    hash.update(`${file}\n${before.length}\n${after.length}\n`).update(before).update(after);
  const hunks = done
    .flatMap(({ edit, steps }) => steps.flatMap((step) => hunkOf(step, edit.path)))
    .sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line);
  const notes = [...new Set(done.flatMap((plan) => plan.notes)), ...found];
  return {
    changes,
    result: {
      saved: done.map(({ edit }) => edit),
      refused,
      hunks,
      followers,
      notes,
      hash: hash.digest('hex'),
    },
  };
}
