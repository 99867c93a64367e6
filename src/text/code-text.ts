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
  if (parts.length === 0) return isList ? '[]' : '{}';
  const line = isList ? `[${parts.join(', ')}]` : `{ ${parts.join(', ')} }`;
  if (taken + line.length < WIDTH && !line.includes('\n')) return line;
  const body = `\n${inner}${parts.join(`,\n${inner}`)}${syntax.lastComma}\n${indent}`;
  return isList ? `[${body}]` : `{${body}}`;
}

export function jsonText(value: object): string {
  return `${layOut(value, { key: JSON.stringify, scalar: JSON.stringify, lastComma: '' })}\n`;
}

/** Data as a JavaScript literal. */
export function objectText(value: object): string {
  return layOut(value, {
    key: (name) => (/^[a-z]\w*$/i.test(name) ? name : quotedKey(name)),
    scalar: (scalar) => (typeof scalar === 'string' ? quoted(scalar) : String(scalar)),
    lastComma: ',',
  });
}

/** Written plainly, `__proto__` would set the object's prototype. */
const quotedKey = (name: string) => (name === '__proto__' ? `[${quoted(name)}]` : quoted(name));
