import { cached } from '../../../data/collections.ts';
import { own } from '../../../data/json.ts';
import { piecesOf } from '../../../text/css-scanner.ts';
import { isSelfContained } from '../../../text/css-text.ts';
import { readVariable } from '../../../text/css-variables.ts';
import type { ColorScheme, Definition, Registration } from '../../../tokens/model.ts';
import { placeAt } from '../../../tokens/values.ts';
import type { FileLoader } from '../../files/loader.ts';
import type { SourceDocument } from '../../files/source.ts';
import { type Notes, notesIn } from './comments.ts';
import type { Declared } from './declarations.ts';
import { inScheme, usesLightDark } from './light-dark.ts';
import { isUnthemed, type Rule } from './rules.ts';
import { isInlined } from './tailwind.ts';

const SYNTAX_TYPES: Record<string, string> = {
  '<color>': 'color',
  '<length>': 'dimension',
  '<percentage>': 'dimension',
  '<length-percentage>': 'dimension',
  '<number>': 'number',
  '<integer>': 'number',
  '<time>': 'duration',
};

const notesOn = cached(({ comment, section, syntax = '' }: Declared): Notes => {
  const type = own(SYNTAX_TYPES, syntax);
  return { ...notesIn(comment, section), ...(type && { type }) };
});

/** `--off: var(--off)` is a cycle made on purpose, which leaves the variable without a value. */
function unsetsItself({ variable, value }: Declared): boolean {
  const [call, other] = value.includes(variable) ? piecesOf(value) : [];
  return (
    !other &&
    call?.name.toLowerCase() === 'var' &&
    readVariable(call.inner ?? '')?.variable === variable
  );
}

/** What a page needs to know of a rule that is not just for `:root`. */
function selectorsOf({ selector, matches, conditions }: Rule) {
  if (conditions.scheme) return { chosenBy: 'media' } as const;
  const isThemed = matches.some(({ marks }) => marks.length > 0);
  const isWrapper = matches.some((match) => isUnthemed(match) && match.anchor === 'body');
  return {
    ...(isThemed && { themeSelector: selector }),
    ...(isWrapper && { wrapperSelector: selector }),
  };
}

/** The ordinary or the important declarations of a rule. `dark` has the other side of each `light-dark()`. */
interface Sides {
  light: SourceDocument;
  dark?: SourceDocument;
}

/** Turns the declarations of rules into documents, each once. */
export class Documents {
  /** A variable is described once, usually, and that holds in the themes that override it. */
  private readonly notes = new Map<string, Notes>();
  private readonly known = [new Map<Rule, Sides>(), new Map<Rule, Sides>()] as const;

  constructor(
    rules: readonly Rule[],
    private readonly registrations: ReadonlyMap<string, Registration>,
    private readonly pageColors: ReadonlyMap<string, Definition['paints']>,
    private readonly loader: FileLoader,
  ) {
    for (const declared of rules.flatMap((rule) => rule.declared))
      this.notes.set(declared.variable, {
        ...notesOn(declared),
        ...this.notes.get(declared.variable),
      });
  }

  of(rule: Rule, important: boolean): Sides {
    const known = this.known[important ? 1 : 0];
    const sides =
      known.get(rule) ??
      this.read(
        rule,
        rule.declared.filter((one) => one.important === important),
      );
    known.set(rule, sides);
    return sides;
  }

  private read(rule: Rule, all: readonly Declared[]): Sides {
    const last = new Map(all.map((one) => [one.variable, one]));
    for (const one of all)
      if (last.get(one.variable) !== one) this.loader.ledger.replaced.add(one.node);
    const list = [...last.values()];
    for (const declared of list) this.check(rule, declared);
    const paired = list.filter(({ value }) => usesLightDark(value));
    return {
      light: { ...this.document(rule, list, 'light'), ...selectorsOf(rule) },
      dark: paired.length
        ? { ...this.document(rule, paired, 'dark'), chosenBy: 'light-dark' }
        : undefined,
    };
  }

  private check(rule: Rule, declared: Declared): void {
    const { variable, value, position } = declared;
    const path = variable.slice(2);
    const warn = (code: string, message: string) =>
      this.loader.report({
        severity: 'warning',
        code,
        message,
        path,
        ...placeAt(rule.place.file, position),
      });
    const swallowed = /^[^"'({]*?(?:\([^"'{]*\)[^"'({]*)?\s(--[\w-]+) ?:/.exec(value)?.[1];
    if (swallowed)
      warn(
        'syntax-error',
        `${variable} runs on into ${swallowed}, which is so left out, as in a browser. Put a semicolon between them.`,
      );
    else if (!isSelfContained(value))
      warn(
        'quoted-value',
        `${path} holds a block, an escape or markup that is unsafe in a stylesheet, so it is kept as a quoted string. Simplify the value, or quote it.`,
      );
    else if (!rule.origin.endsWith('theme') && unsetsItself(declared) && value.includes(','))
      warn(
        'unset-variable',
        `${variable} reads itself, so a browser gives it no value, and not its fallback either. Read another variable, or write the value.`,
      );
  }

  private document(rule: Rule, list: readonly Declared[], scheme: ColorScheme): SourceDocument {
    const byPath = new Map(list.map((declared) => [declared.variable.slice(2), declared]));
    const tokens = [...byPath].map(([path, declared]): Definition => {
      const { variable, value } = declared;
      const passesOn = rule.origin.endsWith('theme') && value.includes(variable);
      const registered = this.registrations.get(variable);
      const paints = this.pageColors.get(variable);
      return {
        path,
        variable,
        value: !passesOn && unsetsItself(declared) ? 'initial' : inScheme(value, scheme),
        dialect: 'css',
        ...this.notes.get(variable),
        ...notesOn(declared),
        ...(passesOn && { passesOn }),
        ...(registered && { registered }),
        ...(paints && { paints }),
        ...(rule.origin.endsWith('theme') && { inTheme: true }),
        ...(isInlined(rule, variable) && { inlined: true }),
      };
    });
    const taken = list.map(({ node }) => ({ node }));
    return {
      file: rule.place.file,
      tokens,
      groups: [],
      taken,
      locate: (path) => byPath.get(path)?.position,
    };
  }
}
