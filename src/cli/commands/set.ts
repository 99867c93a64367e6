import type { Command } from 'commander';
import { isJsonObject, type Json, replaceAt } from '../../data/json.ts';
import {
  compositeToEdit,
  definitionAt,
  type Edit,
  editsEverywhere,
  type Hunk,
} from '../../editor/internal.ts';
import { counted } from '../../text/count.ts';
import type { Theme, TokenSystem } from '../../tokens/model.ts';
import { mappingsOf, pathNamed, variesBy } from '../../tokens/query.ts';
import { ancestorsOf, asReference, typeNamed } from '../../tokens/values.ts';
import { axisOption, contextsFor } from '../axis-flag.ts';
import { fromHere } from '../output/diagnostics.ts';
import { configOption, openProject, requireReadable } from '../project.ts';
import {
  examples,
  EXIT,
  type Paint,
  painterFor,
  print,
  printable,
  say,
  UsageError,
} from '../terminal.ts';

interface Flags {
  config?: string;
  axis?: string[];
  everyTheme?: boolean;
  dryRun?: boolean;
}

/** An object or a list is JSON. Anything else is CSS text or an `{alias}`. */
function valueOf(text: string): Json {
  if (!/^\s*(\[|\{\s*")/.test(text)) return text;
  try {
    return JSON.parse(text);
  } catch (error) {
    throw new UsageError(`The value starts as JSON does, and is none: ${Object(error).message}.`);
  }
}

/** A composite keeps the parts that are not given, and loses those that are `null`. */
function wholeValue(
  system: TokenSystem,
  edit: Edit,
  theme: Theme,
  part: string,
  value: Json,
): Json {
  const token = system.tokenIn(edit.path, theme);
  const parts = (token && typeNamed(token.type).parts?.(token.raw)) ?? [];
  const whole = token && parts.length > 0 ? compositeToEdit(edit.value, token) : null;
  if (part) {
    const keys = parts.find(({ name }) => name === part)?.keys;
    if (keys) return replaceAt(whole, keys, value);
    const names = parts.map(({ name }) => name).join(', ');
    throw new UsageError(
      names
        ? `${edit.path} has no part "${part}". Its parts are: ${names}.`
        : system.explainMissing(`${edit.path}.${part}`),
    );
  }
  if (!isJsonObject(whole) || !isJsonObject(value) || asReference(value)) return value;
  return Object.fromEntries(
    Object.entries({ ...whole, ...value }).filter(([, one]) => one !== null),
  );
}

function editsFor(
  system: TokenSystem,
  given: string,
  value: Json,
  { axis = [], everyTheme }: Flags,
): Edit[] {
  const owner = [given, ...ancestorsOf(given)].find((one) => pathNamed(system, one));
  const named = owner && pathNamed(system, owner);
  if (!owner || !named) throw new UsageError(system.explainMissing(given));
  const path = mappingsOf(system).get(named) ?? named;
  const withValue = (edit: Edit, theme: Theme): Edit => {
    const written = definitionAt(system, path, theme) ?? edit;
    return {
      ...edit,
      value: wholeValue(system, written, theme, given.slice(owner.length + 1), value),
    };
  };
  if (everyTheme)
    return editsEverywhere(system, path, value).map((edit) => withValue(edit, edit.when));
  const contexts = [...contextsFor(axis, system.axes)];
  const theme = Object.fromEntries(contexts);
  const definition = definitionAt(system, path, theme);
  if (!definition)
    throw new UsageError(
      `"${path}" is not defined in that theme. Name one that has it with --axis.`,
    );
  const only = contexts.filter(([name, context]) => definition.when[name] !== context);
  return [
    withValue({ ...definition, ...(only.length > 0 && { only: Object.fromEntries(only) }) }, theme),
  ];
}

function hunkText({ file, line, before, after }: Hunk, paint: Paint): string {
  return [
    paint('bold', printable(`${file}:${line}`)),
    ...before.map((text) => paint('red', printable(`- ${text}`))),
    ...after.map((text) => paint('green', printable(`+ ${text}`))),
  ].join('\n');
}

async function set(path: string, text: string, flags: Flags): Promise<void> {
  if (flags.everyTheme && flags.axis)
    throw new UsageError('--every-theme and --axis do not go together. Give one.');
  const { project, state } = await openProject(undefined, flags.config);
  requireReadable(state);
  const edits = editsFor(state.system, path, valueOf(text), flags);
  // One value in several definitions is saved in all of them or in none.
  const dryRun = flags.dryRun || edits.length > 1;
  let result = await project.files.save(edits, { dryRun });
  const [refusal] = result.refused;
  if (refusal) {
    say(
      `${painterFor(process.stderr)('red', 'error:')} ${printable(`${path} is not saved. ${refusal.reason}`)}`,
    );
    process.exitCode = EXIT.failed;
    return;
  }
  if (dryRun && !flags.dryRun) result = await project.files.save(edits, { seen: result.hash });

  const { hunks, notes, followers } = result;
  if (hunks.length === 0) return say(printable(`${path} has that value already.`));
  print(
    hunks
      .map((hunk) => hunkText(fromHere(state.cwd, hunk), painterFor(process.stdout)))
      .join('\n\n'),
  );
  const files = counted(new Set(hunks.map(({ file }) => file)).size, 'file');
  say(
    `${flags.dryRun ? 'Would change' : 'Changed'} ${files}${followers ? `, and with it ${counted(followers, 'other token')}` : ''}.`,
  );
  for (const note of notes) say(printable(note));
  const varying =
    flags.axis || flags.everyTheme ? [] : variesBy(state.system, edits[0]?.path ?? path);
  if (varying.length && editsEverywhere(state.system, edits[0]?.path ?? path, null).length > 1)
    say(
      printable(
        `Other themes do not take this value, as they have a definition of their own. To set it there, add --axis ${varying[0]}=… or --every-theme.`,
      ),
    );
}

export function addSet(program: Command): void {
  program
    .command('set')
    .description('change a token in its file')
    .argument('<path>', 'the token, or one of its parts')
    .argument('<value>', 'CSS text, an {alias}, or a DTCG value as JSON')
    .addOption(configOption())
    .addOption(axisOption('change it only in that context'))
    .option('--every-theme', 'change each of its definitions')
    .option('--dry-run', 'show the lines, and write nothing')
    .addHelpText(
      'after',
      examples(
        "set color.accent '#0a7'",
        "set color.text '{palette.white}' --axis mode=dark --dry-run",
      ),
    )
    .showHelpAfterError(
      'Before a value that starts with "-", put "--". Add --help to see the rest.',
    )
    .action(set);
}
