import { cssIdent } from '../../text/css-text.ts';

export function declarationBlock(
  head: string,
  declarations: Iterable<readonly [string, string]>,
): string {
  const lines = [...declarations].map(([name, value]) => `  ${cssIdent(name)}: ${value};\n`);
  return `${head} {\n${lines.join('')}}\n`;
}

/** Rules inside an at-rule. A line that continues a string is not indented, as that would change it. */
export function nested(head: string, rules: string): string {
  return `${head} {\n${rules.replace(/(?<=^|[^\\]\n|\n\n)(?=[^\n])/g, '  ')}}\n`;
}
