import { join } from 'node:path';
import * as v from 'valibot';
import { contrastLevel, formatRatio } from '../../color/contrast.ts';
import { cssColor } from '../../color/parse.ts';
import { checkContrast, explainSkip } from '../../tokens/checks.ts';
import type { TokenSystem } from '../../tokens/model.ts';
import { spaceOf } from '../../tokens/themes.ts';
import { LIMITS, pageOf, WrongCall } from '../answers.ts';
import { defineTool, findPath, PAGING, text, unknownToken } from '../tool.ts';

function sideOf(system: TokenSystem, name: string): string {
  const side = findPath(system, name) ?? (cssColor(name) && name);
  if (!side) throw unknownToken(system, name);
  return side;
}

export const contrast = defineTool({
  name: 'check_contrast',
  description:
    'Gives the WCAG 2 contrast ratio of two design tokens or colours in each theme, the lowest first.',
  input: {
    foreground: text('A token, or a CSS colour.'),
    background: text('A token, or a CSS colour.'),
    ...PAGING,
  },
  run({ foreground, background, ...paging }, { system }) {
    const pair = { foreground: sideOf(system, foreground), background: sideOf(system, background) };
    const { measured, failures, skipped, complete } = checkContrast(system, pair, true);
    const notes = skipped.slice(0, 3).map((one) => explainSkip(system, one));
    if (measured.length === 0) throw new WrongCall(notes.join(' '));
    return {
      passesAA: failures.length === 0,
      ...pageOf(measured, { limit: LIMITS.items, ...paging }, ({ ratio, regions, seen }) => ({
        where: spaceOf(system).describe(regions).trim() || 'in every theme',
        ratio: Number(formatRatio(ratio)),
        level: contrastLevel(ratio),
        ...seen,
      })),
      notes: [
        ...notes,
        ...(complete ? [] : ['There are too many themes, and only some were checked.']),
      ],
    };
  },
});

const LANGUAGES = [
  'css',
  'scss',
  'sass',
  'less',
  'js',
  'jsx',
  'ts',
  'tsx',
  'vue',
  'svelte',
  'astro',
  'html',
  'mdx',
] as const;

export const lintCode = defineTool({
  name: 'lint_code',
  description:
    'Checks code for variables that nothing defines, deprecated tokens, and literals that a design token has. A fix replaces "found" at its place, and is "safe" if it looks the same in every theme. It does not check Sass names, Tailwind classes, a var() that has a fallback, or a value that no token has.',
  input: {
    code: text('The code. CSS may be bare declarations.', LIMITS.code),
    language: v.picklist(LANGUAGES),
    ...PAGING,
  },
  async run({ code: given, language, ...paging }, { project }) {
    const code = given.replace(/\r\n?/g, '\n');
    const { index, linter } = await project.code.current();
    const { findings, notes } = await linter().check(join(index.root, `(code).${language}`), code);
    return {
      ...pageOf(
        findings.filter((finding) => linter().severityOf(finding.code) !== 'off'),
        { limit: LIMITS.items, ...paging },
        ({ code: rule, message, line, column, start, end, fix }) => ({
          severity: linter().severityOf(rule),
          code: rule,
          line,
          column,
          found: code.slice(start, end),
          message,
          fix: fix && { replaceWith: fix.text, safe: fix.isSafe },
        }),
      ),
      syntaxError: notes.map(
        ({ message, line }) =>
          `${line ? `Line ${line}: ` : ''}${message.replace(/ Correct it.*/, '')}`,
      )[0],
    };
  },
});

export const diagnostics = defineTool({
  name: 'get_diagnostics',
  description: 'Lists what is wrong in the design token files, errors first.',
  input: PAGING,
  run: (paging, { system, stale }) => {
    const all = [
      ...new Map(
        [...stale, ...system.diagnostics].map((one) => [`${one.file} ${one.message}`, one]),
      ).values(),
    ];
    return pageOf(
      all,
      { limit: LIMITS.items, ...paging },
      ({ paths: _paths, ...diagnostic }) => diagnostic,
    );
  },
});
