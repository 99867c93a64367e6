import type { Declaration, Node } from 'postcss';
import { unescapeIdent } from '../../text/css-scanner.ts';
import { placeAt } from '../../tokens/values.ts';
import type { Report } from '../files/source.ts';
import { origins } from '../formats/css/origins.ts';
import type { Ledger } from './ledger.ts';
import type { PartIndex } from './part-index.ts';

/** The selector or at-rule that a declaration stands in. */
function ruleOf({ parent }: Declaration): string {
  const node: (Node & { selector?: string; name?: string; params?: string }) | undefined = parent;
  const text =
    node?.selector ?? (node?.name ? `@${node.name} ${node.params}` : 'the top of the file');
  return text.replace(/\s+/g, ' ').trim().slice(0, 80);
}

/** Reports each custom property in the stylesheets that no document took, and counts the others by kind. */
export function reportUnreadDeclarations(taken: PartIndex, ledger: Ledger, report: Report) {
  const excused = new Set(ledger.leftOut.map(({ node }) => node));
  const counts = {
    leftOut: new Map<string, number>(),
    replaced: new Map<string, number>(),
    ofComponents: 0,
  };
  for (const { file, stylesheet } of ledger.sources) {
    const count = (byFile: Map<string, number>) =>
      void byFile.set(file, (byFile.get(file) ?? 0) + 1);
    stylesheet?.walkDecls(/^--./, (node) => {
      if (taken.has(node)) return;
      if (ledger.replaced.has(node)) return count(counts.replaced);
      if (ledger.ofComponents.has(node)) {
        counts.ofComponents++;
        return;
      }
      count(counts.leftOut);
      if (excused.has(node) || excused.has(stylesheet)) return;
      const origin = origins.get(node);
      const path = unescapeIdent(node.prop).slice(2);
      const cause = `"${ruleOf(node)}" sets ${node.prop}, but no theme reaches that rule, so the value is left out.`;
      report({
        severity: 'warning',
        code: 'skipped-rule',
        message: `${cause} If it is a theme, list it in the option "css.axes"; if it is a component, in "css.ignore".`,
        path,
        topic: 'unreached',
        ...(origin ? placeAt(origin.file, origin.position) : placeAt(file, node.source?.start)),
      });
    });
  }
  return counts;
}
