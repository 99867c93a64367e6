import type { TokenscopeConfig } from '../../sources/index.ts';

const WIDTH = 100;

/** A JavaScript string literal. */
export function quoted(text: string, quote = "'"): string {
  const double = JSON.stringify(text);
  if (quote === '"') return double;
  return `'${double.slice(1, -1).replace(/\\"|\\\\|'/g, (part) => ({ '\\"': '"', "'": "\\'" })[part] ?? part)}'`;
}

interface Syntax {
  key: (name: string) => string;
  scalar: (value: unknown) => string;
  lastComma: string;
}

/** Data as a person would lay it out: what fits on a line stays on one. */
function layOut(value: unknown, syntax: Syntax, indent = '', taken = WIDTH): string {
  if (typeof value !== 'object' || value === null) return syntax.scalar(value);
  const isList = Array.isArray(value);
  const inner = `${indent}  `;
  // An object lists keys such as "100" first, but a group reads best with its type on top.
  const entries = Object.entries(value).sort(
    ([a], [b]) => Number(b === '$type') - Number(a === '$type'),
  );
  const parts = entries.map(([name, child]) => {
    const label = isList ? '' : `${syntax.key(name)}: `;
    return label + layOut(child, syntax, inner, inner.length + label.length);
  });
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (taken + line.length < WIDTH && !line.includes('\n')) return line;
  const body = `\n${inner}${parts.join(`,\n${inner}`)}${syntax.lastComma}\n${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

export function jsonText(value: object): string {
  return `${layOut(value, { key: JSON.stringify, scalar: JSON.stringify, lastComma: '' })}\n`;
}

/** A config file. It imports only a type, so it loads before the package is installed. */
export function configText(config: TokenscopeConfig, isTypeScript: boolean): string {
  const object = layOut(config, {
    key: (name) => (/^[a-z]\w*$/i.test(name) ? name : quoted(name)),
    scalar: (value) => (typeof value === 'string' ? quoted(value) : String(value)),
    lastComma: ',',
  });
  return isTypeScript
    ? `import type { TokenscopeConfig } from 'tokenscope/config';\n\nexport default ${object} satisfies TokenscopeConfig;\n`
    : `/** @type {import('tokenscope/config').TokenscopeConfig} */\nexport default ${object};\n`;
}
