import { cssIdent } from '../../text/css-text.ts';
import type { Theme, TokenSystem } from '../../tokens/model.ts';
import { blocksOf } from '../css/stylesheet.ts';
import { stringLiteral } from './javascript.ts';

type Entry = [key: string, value: string | Entry[]];

/** An object has each key once, and order matters, so a repeat gets an alternative that matches nothing. */
function distinct(key: string, taken: Set<string>): string {
  if (taken.has(key))
    return distinct(key + (key.startsWith('@') ? ', not all' : ', :not(*)'), taken);
  taken.add(key);
  return key;
}

function objectText(entries: Entry[], indent = ''): string {
  const taken = new Set<string>();
  const inner = `${indent}  `;
  const lines = entries.map(([key, value]) => {
    const text = typeof value === 'string' ? stringLiteral(value) : objectText(value, inner);
    return `${inner}${stringLiteral(distinct(key, taken))}: ${text},\n`;
  });
  return `{\n${lines.join('')}${indent}}`;
}

/** The stylesheet for all themes, media rules included, as the style object that CSS-in-JS libraries take. */
export function globalRulesText(system: TokenSystem, axes: Theme | undefined): string {
  return objectText(
    blocksOf(system, { axes, media: true }).flatMap(({ queries, rules }) =>
      queries.reduceRight(
        (inner: Entry[], query): Entry[] => [[`@media ${query}`, inner]],
        rules.map(({ head, declarations }): Entry => [
          head,
          [...declarations].map(([name, value]) => [cssIdent(name), value]),
        ]),
      ),
    ),
  );
}
