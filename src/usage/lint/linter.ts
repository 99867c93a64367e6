import { type LintCode, relativePath, type TokenscopeConfig } from '../../sources/index.ts';
import { lineAndColumn, lineStartsIn } from '../../text/lines.ts';
import type { Diagnostic } from '../../tokens/model.ts';
import type { IndexedFile } from '../files/indexed-file.ts';
import type { Matcher } from '../match/matcher.ts';
import { noteOn } from '../report.ts';
import { scan } from '../scan/scan.ts';
import { Defined } from './defined.ts';
import type { Finding } from './finding.ts';
import { checkLiterals } from './literals.ts';
import { NameRules } from './names.ts';

export type PlacedFinding = Finding & { line: number; column: number };

const SEVERITIES = {
  'unknown-token': 'error',
  'deprecated-token': 'warning',
  'literal-value': 'warning',
  'primitive-token': 'off',
} as const satisfies Record<LintCode, string>;

/** Checks code against the tokens, knowing what the rest of the project defines. */
export class Linter {
  private readonly defined: Defined;
  private readonly names: NameRules;

  /** `declared` are the custom properties that the token files set once they are compiled. */
  constructor(
    private readonly matcher: Matcher,
    declared: Iterable<string>,
    private readonly options: NonNullable<TokenscopeConfig['lint']> = {},
  ) {
    this.defined = new Defined(matcher, [...declared, ...(options.knownVariables ?? [])]);
    this.names = new NameRules(matcher, this.defined);
  }

  severityOf(code: LintCode): Diagnostic['severity'] | 'off' {
    return this.options[code] ?? SEVERITIES[code];
  }

  /**
   * What every rule finds in `text`, whatever its severity. The text need not be what the file at
   * the absolute `path` holds, as in an editor, and that file need not exist.
   */
  async check(
    path: string,
    text: string,
  ): Promise<{ findings: PlacedFinding[]; notes: Diagnostic[] }> {
    const { matcher } = this;
    const name = relativePath(matcher.index.root, path);
    const code = await scan(text, name, true);
    const known = matcher.index.files.get(path);
    if (known?.generated) return { findings: [], notes: [] };
    const file: IndexedFile = {
      path,
      file: name,
      code,
      standing: 'own',
      targets: known?.targets ?? new Map(),
    };
    const starts = lineStartsIn(text);
    const all = [
      ...code.mentions
        .filter((mention) => !code.defined.has(mention.name) || matcher.readingOf(file, mention))
        .flatMap((mention) => this.names.check(file, text, mention)),
      ...checkLiterals(file, text, matcher, this.defined),
    ];
    const findings = all
      .sort((a, b) => a.start - b.start)
      // Offsets may be wrong in a file that does not parse.
      .map(({ fix, ...finding }) => ({
        ...finding,
        ...(fix && !code.problem && { fix }),
        ...lineAndColumn(starts, finding.start),
      }))
      .filter((finding) => {
        const codes = code.silenced.get(finding.line);
        return !codes || (codes.length > 0 && !codes.includes(finding.code));
      });
    return { findings, notes: noteOn(file) };
  }
}
