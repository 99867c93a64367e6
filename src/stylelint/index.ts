// The rules of `tokenscope lint`, for Stylelint.
import { resolve } from 'node:path';
import type { Node, Root } from 'postcss';
import stylelint, { type Plugin, type Rule } from 'stylelint';
import { LINT_CODES, type LintCode } from '../sources/index.ts';
import { isStyleFile } from '../text/style-files.ts';
import { type PlacedFinding, realPath } from '../usage/index.ts';
import { codeAround } from './projects.ts';

interface Options {
  /** By default, the nearest config above the file. */
  configPath?: string;
  /** Lets `--fix` put in a token that differs in some theme. */
  unsafe?: boolean;
}

const { createPlugin, utils } = stylelint;

/** The innermost node around an offset. */
function nodeAt(root: Root, offset: number): Node {
  let found: Node = root;
  root.walk((node) => {
    const { start, end } = node.source ?? {};
    if (start && end && start.offset <= offset && offset < end.offset) found = node;
  });
  return found;
}

/** What a node's value or parameters have been changed by. Each rule's offsets count in the text as it was read. */
const edits = new WeakMap<Node, { start: number; grown: number }[]>();

/** Makes a fix in the tree, which Stylelint then prints. Nothing if the text there is no longer what was read. */
function fixerOf(
  node: Node,
  source: string,
  { start, end, text }: NonNullable<PlacedFinding['fix']>,
) {
  const key = node.type === 'decl' ? 'value' : 'params';
  const raws: Record<string, { raw?: string; scss?: string } | undefined> = node.raws;
  const read = () => String(raws[key]?.scss ?? raws[key]?.raw ?? Reflect.get(node, key));
  const before = edits.get(node) ?? [];
  const from = node.source?.start?.offset ?? 0;
  const head = node.type === 'decl' ? /^[^:]*:\s*/ : /^@[\w-]+:?\s*/;
  const valueStart = from + (head.exec(source.slice(from, start + 1))?.[0].length ?? 0);
  const at = () =>
    start -
    valueStart +
    before.reduce((sum, edit) => sum + (edit.start < start ? edit.grown : 0), 0);
  if (!read().startsWith(source.slice(start, end), at())) return undefined;
  return () => {
    const next = read().slice(0, at()) + text + read().slice(at() + end - start);
    raws[key] = undefined;
    Reflect.set(node, key, next);
    edits.set(node, [...before, { start, grown: text.length - (end - start) }]);
  };
}

const checked = new WeakMap<Root, Promise<PlacedFinding[]>>();

/** The findings of all four rules, from one reading. */
function findingsIn(root: Root, { configPath }: Options): Promise<PlacedFinding[]> {
  const { file = resolve('input.css'), css = '' } = root.source?.input ?? {};
  // With a syntax such as postcss-html, a root is one `<style>` of its file.
  const lang: unknown = Reflect.get(Object(root.source), 'lang');
  const path = realPath(file) ?? file;
  const named = isStyleFile(path)
    ? path
    : `${path}.${/^(scss|sass|less)$/.test(String(lang)) ? String(lang) : 'css'}`;
  const findings =
    checked.get(root) ??
    codeAround(path, configPath).then(
      async ({ linter }) => (await linter().check(named, css)).findings,
    );
  checked.set(root, findings);
  return findings;
}

function pluginFor(code: LintCode): Plugin {
  const ruleName = `tokenscope/${code}`;
  const messages = utils.ruleMessages(ruleName, { found: (message) => String(message) });
  const rule: Rule = Object.assign(
    ((isOn, options: Options | undefined) => async (root, result) => {
      const possible = {
        configPath: [(path: unknown) => typeof path === 'string'],
        unsafe: [true, false],
      };
      const isValid = utils.validateOptions(
        result,
        ruleName,
        { actual: isOn, possible: [true] },
        { actual: options, possible, optional: true },
      );
      if (!isValid) return;
      const source = root.source?.input.css ?? '';
      // In a document of several roots, offsets count from the start of the file.
      const shift = root.source?.start?.offset ?? 0;
      for (const { code: found, message, start, end, fix } of await findingsIn(
        root,
        options ?? {},
      )) {
        if (found !== code) continue;
        const node = nodeAt(root, start + shift);
        const from = (node.source?.start?.offset ?? 0) - shift;
        const moved = fix && { ...fix, start: fix.start + shift, end: fix.end + shift };
        const apply =
          moved &&
          (moved.isSafe || options?.unsafe) &&
          fixerOf(node, ' '.repeat(shift) + source, moved);
        utils.report({
          result,
          ruleName,
          node,
          message: messages.found(message),
          index: start - from,
          endIndex: end - from,
          ...(apply && { fix: { apply, node } }),
        });
      }
    }) satisfies stylelint.RuleBase,
    {
      ruleName,
      messages,
      meta: { url: '', fixable: code !== 'unknown-token' },
    },
  );
  return createPlugin(ruleName, rule);
}

const plugins: Plugin[] = LINT_CODES.map(pluginFor);
export default plugins;
