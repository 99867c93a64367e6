// Compares what the changed files give with what the edits ask for.
import { replaceColors } from '../../color/parse.ts';
import { isRoundedHsl } from '../../color/rounded.ts';
import { groupBy } from '../../data/collections.ts';
import { languageOf } from '../../text/style-files.ts';
import { unfold } from '../../tokens/checks.ts';
import type { Diagnostic, TokenSystem } from '../../tokens/model.ts';
import { patch } from '../../tokens/patch.ts';
import {
  definitionsOf,
  diffSystems,
  mappingsOf,
  type TokenChange,
  withDependents,
} from '../../tokens/query.ts';
import { describeContexts, spaceOf } from '../../tokens/themes.ts';
import { isPackageFile } from '../../tokens/values.ts';
import { looksSame } from './notation/colors.ts';
import type { Plan } from './planner.ts';
import { Refusal } from './refusal.ts';

/** Another notation rounds a colour, and what is mixed from it may be off by a step more. */
const COLOR_STEPS = 2;

/** Whether `b` is `a`, as a notation or a compiler spells it. */
function saysSame(a = '', b = ''): boolean {
  const [one, other] = [a, b].map((text) => {
    const colors: string[] = [];
    const rest = replaceColors(text, (color) => `<${colors.push(color)}>`)
      .replace(/\d*\.?\d+/g, (number) => String(Number(number)))
      .replace(/(?<![\d.])0[a-z]+|[\s"']/g, (piece) => (piece.startsWith('0') ? '0' : ''));
    return { colors, rest };
  });
  return (
    one?.rest === other?.rest &&
    Boolean(
      one?.colors.every((color, index) => {
        const spelt = other?.colors[index] ?? '';
        return looksSame(color, spelt, COLOR_STEPS) || isRoundedHsl(spelt, color);
      }),
    )
  );
}

/** The diagnostics of one severity that `before` does not have. */
function added(before: TokenSystem, after: TokenSystem, wanted: Diagnostic['severity']) {
  const allOf = ({ diagnostics }: TokenSystem) =>
    diagnostics.filter(({ severity }) => severity === wanted).flatMap(unfold);
  const known = new Set(allOf(before).map(keyOf));
  return allOf(after).filter((found) => !known.has(keyOf(found)));
}

/** The remedy of a compiler's error is about a file as it never will be. */
function causeOf({ code, message, file, line }: Diagnostic): string {
  const place = file ? ` at ${file}${line ? `:${line}` : ''}` : '';
  const text =
    code === 'compile-error' ? `${message.replace(/\. [^]*/, '.')} Choose another value.` : message;
  return `${place}: ${text}`;
}

const keyOf = ({ code, file, path }: Diagnostic) => `${code}\n${path ?? file}`;

function describe({ kind, path, field, before, after, contexts }: TokenChange): string {
  const where = describeContexts(contexts).replace(/^./, ' in $&');
  if (kind !== 'changed') return `${path} would be ${kind}${where}`;
  return `${field === 'value' ? '' : `the ${field} of `}${path} would be ${after || 'gone'}${where}, and not ${before}`;
}

/** For a variable that a library sets again, the first of the project's own that has its value and a word of its name. */
function likelySource(system: TokenSystem, { path, after: kept }: TokenChange): string | undefined {
  const words = path.split(/[.-]/);
  const tokens = system.resolve();
  if (!tokens.get(path)?.symbol) return undefined;
  return [...tokens.values()].find(
    (token) =>
      token.symbol &&
      token.path !== path &&
      token.value === kept &&
      !isPackageFile(token.file) &&
      token.path.split(/[.-]/).some((word) => words.includes(word)),
  )?.path;
}

/** The changes in those themes of an edited token that follow its variable, though the edit is not for them. */
function changedElsewhere(
  system: TokenSystem,
  changes: readonly TokenChange[],
  plans: readonly Plan[],
) {
  const plansFor = groupBy(plans, ({ edit }) => edit.path);
  return changes.filter(({ kind, path, contexts }) => {
    const own = plansFor.get(path);
    if (kind !== 'changed' || !own?.every(({ isIndirect }) => isIndirect)) return false;
    const space = spaceOf(system);
    const region = space.ofLayer({ when: {}, within: contexts });
    return own.every(
      ({ replacement }) => space.within([region], replacement.themes ?? space.whole).length === 0,
    );
  });
}

/** Throws a `Refusal` unless `after` is `before` with just the planned changes. Gives the number of other tokens that follow, and what else to know. */
export function verify(before: TokenSystem, after: TokenSystem, plans: readonly Plan[]) {
  // An error that names a file is the cause of one in the config.
  const errors = added(before, after, 'error');
  const error = errors.find(({ file }) => file) ?? errors[0];
  if (error) throw new Refusal(`It would cause an error${causeOf(error)}`);

  const edited = new Set(plans.map(({ edit }) => edit.path));
  const expected = patch(
    before,
    plans.map(({ replacement }) => replacement),
    '',
  );
  const following = withDependents(expected, edited);
  const isCompiled = plans.some(({ steps }) => steps.some(({ file }) => languageOf(file.file)));
  // Only the compiler knows what it computes from a variable, and their text has not changed.
  const isComputed = (path: string) =>
    isCompiled &&
    !edited.has(path) &&
    definitionsOf(before, path).some(({ file }) => languageOf(file));
  const { axes, tokens } = diffSystems(expected, after);
  const elsewhere = changedElsewhere(before, tokens, plans);
  const computed = withDependents(
    after,
    [...tokens.filter(({ path }) => isComputed(path)), ...elsewhere].map(({ path }) => path),
  );
  const wrong = tokens.find((change) => {
    const { kind, path, field, before: wanted, after: got } = change;
    if (kind !== 'changed') return true;
    if (elsewhere.includes(change)) return false;
    if (computed.has(path) && !edited.has(path)) return false;
    return !following.has(path) || (field === 'value' && !saysSame(wanted, got));
  });
  if (wrong || axes.length) {
    const source = wrong && edited.has(wrong.path) && likelySource(before, wrong);
    const remedy = source
      ? `It may be computed from ${source}, which has that value. If so, set that.`
      : 'Change them yourself.';
    throw new Refusal(
      `The files would then say something else: ${wrong ? describe(wrong) : 'the themes would be others'}. ${remedy}`,
    );
  }
  const changed = diffSystems(before, after).tokens.filter(
    ({ path, field }) => field === 'value' && !edited.has(path) && !mappingsOf(after).has(path),
  );
  const notes = new Set([
    ...elsewhere.map(
      ({ path, contexts }) =>
        `${path} changes in ${describeContexts(contexts)} too, as its value there is computed from the same variable.`,
    ),
    ...added(before, after, 'warning').map((one) => `It brings a warning${causeOf(one)}`),
  ]);
  return { followers: new Set(changed.map(({ path }) => path)).size, notes: [...notes] };
}
