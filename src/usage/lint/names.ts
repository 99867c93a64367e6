// The rules about a name: `unknown-token`, `deprecated-token` and `primitive-token`.
import { cachedByName } from '../../data/collections.ts';
import { sassName } from '../../emit/index.ts';
import { cssIdent } from '../../text/css-text.ts';
import { nearest } from '../../text/suggest.ts';
import type { Token } from '../../tokens/model.ts';
import { agreeEverywhere, indexTokens, successorOf, withDependents } from '../../tokens/query.ts';
import { codeUse } from '../../tokens/values.ts';
import type { IndexedFile } from '../files/indexed-file.ts';
import type { Matcher } from '../match/matcher.ts';
import { hasHole, type Mention } from '../scan/code.ts';
import { symbolKey } from '../scan/symbols.ts';
import type { Defined } from './defined.ts';
import { anyOf, type Finding } from './finding.ts';

/** What code would write for `other` in the place of `token`, where that is a matter of one name. */
function spelling({ kind, name, keys }: Mention, token: Token, other: Token): string | undefined {
  if (kind === 'path') return other.path;
  if (kind === 'variable')
    return name === token.variable && !other.symbol ? cssIdent(other.variable) : undefined;
  if (kind !== 'symbol' || keys?.length) return undefined;
  if (!token.symbol)
    return name === symbolKey(`$${sassName(token)}`) ? `$${cssIdent(sassName(other))}` : undefined;
  // In another file, it may be in another module.
  return token.file === other.file && /^[$@][\w-]+$/.test(other.symbol ?? '')
    ? other.symbol
    : undefined;
}

export class NameRules {
  constructor(
    private readonly matcher: Matcher,
    private readonly defined: Defined,
  ) {}

  private readonly nearestTo = cachedByName(
    (variable) => nearest(variable, this.matcher.vocabulary.variables.paths.keys()) ?? '',
  );

  /** `text` is the file's. */
  check(file: IndexedFile, text: string, mention: Mention): Finding[] {
    const { matcher } = this;
    if (mention.isUnsure) return [];
    const reading = matcher.readingOf(file, mention);
    if (!reading) return this.unknown(file, mention);
    const token = matcher.vocabulary.tokens.get(reading.paths[0] ?? '');
    if (
      !token ||
      reading.isPossible ||
      mention.readsAll ||
      matcher.ownersOf(file, mention, reading)
    )
      return [];

    const { start, end } = mention;
    const fixWith = (other: Token | undefined) => {
      // A name that is put together, or held in a constant, does not stand here to be replaced.
      const isWritten =
        symbolKey(text.slice(start, end).replaceAll('\\', '')) === symbolKey(mention.name);
      const next = other && isWritten && spelling(mention, token, other);
      if (!other || !next || /["'`\\]/.test(next)) return {};
      const isSafe =
        agreeEverywhere(matcher.system, token.path, other.path) &&
        ![token, other].some(({ variable }) => this.defined.isOverridden(variable));
      return { fix: { start, end, text: next, isSafe } };
    };
    const nameOf = (other: Token) => {
      if (mention.kind === 'variable') return codeUse(other);
      return (mention.kind === 'symbol' && spelling(mention, token, other)) || `"${other.path}"`;
    };
    const common = { path: token.path, start, end };

    if (token.deprecated) {
      const successor = matcher.vocabulary.tokens.get(
        successorOf(matcher.system, token.path) ?? '',
      );
      const reason =
        token.deprecated === true ? '' : `: ${token.deprecated.replace(/[.\s]+$/, '')}`;
      const remedy = successor ? `Write ${nameOf(successor)}.` : 'Choose another token.';
      return [
        {
          code: 'deprecated-token',
          message: `${token.path} is deprecated${reason}. ${remedy}`,
          ...common,
          ...fixWith(successor),
        },
      ];
    }
    const semantic = this.semanticFor(token.path);
    if (semantic.length === 0) return [];
    const message = `${token.path} is a primitive, for which there is a semantic token. Use ${anyOf(semantic.map(nameOf))}.`;
    return [
      {
        code: 'primitive-token',
        message,
        ...common,
        ...fixWith(semantic.length === 1 ? semantic[0] : undefined),
      },
    ];
  }

  /** The semantic tokens that are aliases of a primitive, the nearest first. */
  private readonly semanticFor = cachedByName((path): Token[] => {
    const { system, vocabulary } = this.matcher;
    const token = vocabulary.tokens.get(path);
    if (!token || !indexTokens(system, {}).isBarePrimitive(token)) return [];
    return [...withDependents(system, [path])]
      .flatMap((other) => vocabulary.tokens.get(other) ?? [])
      .filter(
        ({ tier, deprecated, aliasChain }) =>
          tier === 'semantic' && !deprecated && aliasChain.includes(path),
      );
  });

  private unknown(file: IndexedFile, mention: Mention): Finding[] {
    const { matcher } = this;
    const { kind, read, start, end } = mention;
    const name = matcher.filled(mention.name);
    if (hasHole(name)) return [];
    if (kind === 'path' && matcher.callsUs(file, mention)) {
      const message = matcher.system.explainMissing(name);
      return [{ code: 'unknown-token', message, start, end }];
    }
    if (!read || this.defined.has(name)) return [];
    const near = this.nearestTo(name);
    // With a fallback it is an opening for others to fill, unless it is a token's name with a slip in it.
    if (read === 'with fallback' && !nearest(name, [near], 1)) return [];
    const remedy = near
      ? `Did you mean ${near}?`
      : 'Define it, or list it in the option "lint.knownVariables" if something else sets it.';
    const path = matcher.vocabulary.variables.paths.get(near)?.[0];
    return [
      {
        code: 'unknown-token',
        message: `Nothing defines ${name}. ${remedy}`,
        ...(path && { path }),
        start,
        end,
      },
    ];
  }
}
