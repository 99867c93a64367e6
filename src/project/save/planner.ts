// From an edit to the changes in the files that make it so.
import { isJsonObject, type Json } from '../../data/json.ts';
import { type Edit, replacedBy, themesOf } from '../../editor/internal.ts';
import type { FileLoader } from '../../sources/index.ts';
import { whyPatchFails } from '../../tokens/checks.ts';
import type { Region, Theme, TokenSystem } from '../../tokens/model.ts';
import { patch, type Replacement } from '../../tokens/patch.ts';
import { definitionsOf, type PlacedDefinition } from '../../tokens/query.ts';
import { describeTheme, spaceOf } from '../../tokens/themes.ts';
import { isPackageFile } from '../../tokens/values.ts';
import { findHome, findOverride } from './find-home.ts';
import { changesDefault, overridesBeside, throughVariable } from './library-variables.ts';
import { Refusal } from './refusal.ts';
import { systemRules, twinRules } from './repeats.ts';
import { SheetWriter } from './sheet-writer.ts';
import { inShapeOf, withPlainAliases, withVariablesAsAliases } from './typed-value.ts';
import { isInstalledFile } from './writable.ts';
import type { Change, Step, Writer } from './writer.ts';
import { Writers } from './writers.ts';

/** How one edit is written. */
export interface Plan {
  edit: Edit;
  steps: Step[];
  /** What the tokens are to be afterwards. */
  replacement: Replacement;
  notes: string[];
  /** A variable is set in the token's place, and the compiler may work out its other themes from that. */
  isIndirect: boolean;
}

/** A `$ref` can name a file, so only one that stays inside its own is written. */
function namesFile(value: Json | undefined): boolean {
  if (
    isJsonObject(value) &&
    '$ref' in value &&
    !(typeof value.$ref === 'string' && value.$ref.startsWith('#/'))
  )
    return true;
  return typeof value === 'object' && Object.values(value ?? {}).some(namesFile);
}

/** The change that gives a token the value that it has now. */
const keptBy = (change: Change): Change | undefined =>
  change.before && { ...change, after: change.before, value: change.target.definition.value };

export class Planner {
  private readonly writers;
  private readonly space;

  constructor(
    private readonly system: TokenSystem,
    private readonly loader: FileLoader,
    root: string,
  ) {
    this.writers = new Writers(loader, root);
    this.space = spaceOf(system);
  }

  /** Throws a `Refusal` where the edit cannot be written. */
  async plan(edit: Edit): Promise<Plan> {
    const { system, space } = this;
    const { path, only } = edit;
    const wanted = themesOf(system, edit);
    if (wanted.length === 0)
      throw new Refusal('The token is no longer defined there. Reset the edit.');
    if (namesFile(edit.value))
      throw new Refusal('A value cannot refer to another file. Use an alias.');
    const targets = replacedBy(system, edit).filter(
      ({ wins }) => this.space.within(wins, wanted).length > 0,
    );
    const typed = inShapeOf(system, targets[0], withPlainAliases(system, edit.value));
    const value = targets.some(({ definition }) => definition.dialect === 'css')
      ? withVariablesAsAliases(system, typed)
      : typed;
    const edited = patch(system, [{ path, value, themes: wanted, keepsDialect: true }], '');
    const failure = whyPatchFails(system, edited, path, space.themeIn(wanted[0] ?? space.all));
    if (failure) throw new Refusal(failure);

    const steps: Step[] = [];
    const reached = [...wanted];
    const variables = new Set<string | undefined>();
    for (const target of targets) {
      const theme = space.themeIn(this.space.within(target.wins, wanted)[0] ?? space.all);
      const [before, after] = [system.tokenIn(path, theme), edited.tokenIn(path, theme)];
      if (!after) continue;
      const change = { system, target, before, after, value: typed };
      // Several contexts may share one file or one rule.
      const shared = definitionsOf(system, path)
        .filter(({ definition }) => definition === target.definition)
        .flatMap(({ wins }) => wins);
      if (only && this.space.without(shared, wanted).length > 0) {
        const narrowed = await this.narrow(change, edit, shared);
        steps.push(...narrowed.steps);
        reached.push(...narrowed.reached);
      } else {
        const indirect = throughVariable(change, theme);
        const override = await this.override(change, edit, indirect);
        if (override) {
          // It holds for all the targets.
          steps.push(...override.steps);
          reached.push(...override.reached);
          break;
        }
        if (indirect) variables.add(indirect.after.symbol);
        steps.push(...(await this.replace(indirect ?? change, shared)));
        reached.push(...shared);
      }
    }
    const notes = [...variables].map(
      (symbol) => `${path} is compiled from ${symbol}, so that is set.`,
    );
    const more = this.space.without(reached, wanted);
    if (more.length)
      notes.push(`${path} changes${space.describe(more)} too, as the same line holds it there.`);
    return {
      edit,
      steps,
      replacement: { path, value, themes: space.merge([...wanted, ...more]), keepsDialect: true },
      notes,
      isIndirect: variables.size > 0,
    };
  }

  /** Changes a definition, and its copies in the rules that repeat one of `themes`. A library's variable is overridden instead. */
  private async replace(change: Change, themes: readonly Region[]): Promise<Step[]> {
    const { system, loader } = this;
    const { target } = change;
    const { variable, value, dialect } = target.definition;
    const overrides = overridesBeside(change, loader);
    const last = overrides.at(-1);
    // It is written as its neighbour is, and not as the library's value.
    if (last)
      return [(await this.writers.of(last.file)).add({ ...change, target: last }, overrides)];
    const writer = await this.writers.of(target.file, target.definition);
    const rules =
      dialect === 'css'
        ? [...twinRules(system, [target]), ...systemRules(system, loader, target)]
        : [];
    const copies = rules
      .filter((rule) => this.space.within(rule.themes, themes).length > 0)
      .flatMap(({ declared }) => declared)
      .filter(({ definition }) => definition.variable === variable && definition.value === value);
    return [target, ...copies].map((one) => writer.replace({ ...change, target: one }));
  }

  /**
   * Declares an installed library's custom property in a rule of the project's own, if one fits.
   * Its `variable` is the better place, unless only the rule spares the default theme.
   */
  private async override(change: Change, edit: Edit, variable: Change | undefined) {
    if (!isInstalledFile(change.target.file, this.loader)) return undefined;
    const wanted = themesOf(this.system, edit);
    if (variable && !changesDefault(variable, edit.path, wanted)) return undefined;
    const home = findOverride(change, wanted, edit.only);
    if (!home || (variable && this.space.without(home.reached, wanted).length > 0))
      return undefined;
    const writer = await this.writers.of(home.file);
    return { steps: this.addTo(writer, change, home.neighbours), reached: home.reached };
  }

  /**
   * Adds a declaration to the rules that repeat `rule` too. The rule for the system's other scheme
   * gets the old value, since a rule for "not dark" matches a page that follows a dark system.
   */
  private addToRepeats(writer: Writer, change: Change, rule: readonly PlacedDefinition[]): Step[] {
    const { system, loader, space } = this;
    const [first] = rule;
    if (first?.definition.dialect !== 'css') return [];
    const kept = keptBy(change);
    const isNegative = first.selector?.includes(':not(');
    return [...twinRules(system, rule), ...systemRules(system, loader, first)].flatMap(
      ({ declared, themes }) => {
        const copy = declared.find(
          ({ definition }) => definition.variable === change.after.variable,
        );
        if (this.space.within(themes, [space.ofLayer(first.layer)]).length > 0)
          return copy ? writer.replace({ ...change, target: copy }) : writer.add(change, declared);
        return isNegative && kept && !copy ? writer.add(kept, declared) : [];
      },
    );
  }

  private addTo(writer: Writer, change: Change, neighbours: readonly PlacedDefinition[]): Step[] {
    return [writer.add(change, neighbours), ...this.addToRepeats(writer, change, neighbours)];
  }

  /** Adds a definition to the file or the rule of some contexts, if they have one. */
  private async add(change: Change, when: Theme, only: Theme) {
    const home = findHome(change, when, only);
    if (!home) return undefined;
    const { file, themes, selector, neighbours } = home;
    const { target, after } = change;
    // Only a library has a rule for these contexts, so the token's own file gets one like it.
    if (selector && isPackageFile(file) && !after.symbol) {
      const own = await this.writers.of(target.file, target.definition);
      if (own instanceof SheetWriter) return { steps: [own.addRule(change, selector)], themes };
    }
    if (home.isOverridden)
      throw new Refusal(
        `${target.file} overrides ${file}, so a value that is added there would not count. Let the edit apply more widely, or change the token that it points to.`,
      );
    const writer = await this.writers.of(file, target.definition);
    return { steps: this.addTo(writer, change, neighbours), themes };
  }

  /** Gives some of a definition's themes another value. A rule that holds for other themes too is the last resort. */
  private async narrow(change: Change, edit: Edit, shared: Region[]) {
    const { when, only = {} } = edit;
    const added = await this.add(change, when, only);
    if (!added) return this.keepOthers(change, edit, shared);
    const narrowed = { steps: added.steps, reached: this.space.within(shared, added.themes) };
    if (this.space.without(narrowed.reached, [this.space.where(only)]).length === 0)
      return narrowed;
    return this.keepOthers(change, edit, shared).catch((error: unknown) => {
      if (error instanceof Refusal) return narrowed;
      throw error;
    });
  }

  /** Changes a definition for the default context, and gives the other contexts the old value. */
  private async keepOthers(change: Change, { when, only = {} }: Edit, shared: Region[]) {
    const refusal = new Refusal(
      `No file or rule is for ${describeTheme({ ...when, ...only })} alone. Let the edit apply more widely, or give those contexts a file.`,
    );
    const [[name, context] = [], other] = Object.entries(only);
    const kept = keptBy(change);
    const axis = this.system.axes.find((one) => one.name === name);
    if (other || !axis || !kept || context !== axis.default) throw refusal;
    const steps = await this.replace(change, [this.space.where(only)]);
    for (const rest of axis.contexts.filter((one) => one !== context)) {
      if (this.space.within(shared, [this.space.where({ [axis.name]: rest })]).length === 0)
        continue;
      const restored = await this.add(kept, when, { [axis.name]: rest });
      if (!restored) throw refusal;
      steps.push(...restored.steps);
    }
    return { steps, reached: [] };
  }
}
