import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { measure } from '../measure.js';

export const title = 'index the code of a component library, beside reading and parsing it';

const TOKENS = 500;
const some = (count, make) => Array.from({ length: count }, (_, index) => make(index));

/** Four files. Each component draws two others, which it takes from the library's barrel. */
function component(number) {
  const name = `C${number}`;
  const token = (step) => (number * 7 + step) % TOKENS;
  const inner = [...new Set([number >> 1, number >> 2])]
    .filter((other) => other < number)
    .map((other) => `C${other}`);
  return {
    'index.ts': `export { ${name}, type ${name}Props } from './${name}';\n`,
    [`${name}.css`]: some(
      8,
      (step) =>
        `.c${number}-${step}:hover {\n  /* A state. */\n  display: flex;\n  padding: 4px 8px;\n  color: var(--color-${token(step)});\n}\n`,
    ).join('\n'),
    [`${name}.tsx`]: `import { useState } from 'react';
import { useToken } from 'tokenscope/hooks';
import { ${inner.join(', ')} } from '../index';
import './${name}.css';

export interface ${name}Props { items: { id: string; label: string }[]; size?: 'sm' | 'lg'; onPick?: (id: string) => void }

export function ${name}({ items, size = 'sm', onPick }: ${name}Props) {
  const [picked, setPicked] = useState<string | undefined>();
  const { value } = useToken('color.${token(9)}');
  return (
    <div className={\`c${number} is-\${size}\`} style={{ color: value, background: 'var(--color-${token(10)})' }}>
${some(
  6,
  (step) => `      {items.filter(({ id }) => id !== picked).map((item) => (
        <button key={item.id} type="button" className="c${number}-${step} text-sm" onClick={() => { setPicked(item.id); onPick?.(item.id); }}>{item.label}</button>
      ))}`,
).join('\n')}
      ${inner.map((other) => `<${other} items={items} />`).join('')}
    </div>
  );
}
`,
    [`${name}.stories.tsx`]: `import { ${name} } from '../index';

export default { component: ${name}, args: { items: [{ id: 'a', label: 'First' }] } };
export const Plain = {};
export const Large = { args: { size: 'lg' } };
`,
  };
}

function library(folder, fileCount) {
  const count = fileCount / 4;
  const color = Object.fromEntries(
    some(TOKENS, (number) => [number, { $type: 'color', $value: `#${100_000 + number}` }]),
  );
  const files = [
    ['tokens/color.json', JSON.stringify({ color })],
    ['src/index.ts', some(count, (number) => `export * from './C${number}';\n`).join('')],
    ...some(count, (number) =>
      Object.entries(component(number)).map(([name, text]) => [`src/C${number}/${name}`, text]),
    ).flat(),
  ];
  for (const [name, text] of files) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

export function run({ runs }) {
  const folder = mkdtempSync(join(tmpdir(), 'tokenscope-'));
  try {
    const [small, large] = [500, 5000].map((count) => library(join(folder, `${count}`), count));
    const rows = measure(
      { '500 files': ['usage', small], '5,000 files': ['usage', large], floor: ['parse', large] },
      runs,
    );
    const { indexMs, filesReadOnSave } = rows['5,000 files'];
    return {
      rows,
      targets: [
        { label: '5,000 files, in floors', value: indexMs / rows.floor.wallMs, limit: 3 },
        { label: 'ten times the files', value: indexMs / rows['500 files'].indexMs, limit: 12 },
        { label: 'files read on a save', value: filesReadOnSave, limit: 1 },
      ],
    };
  } finally {
    rmSync(folder, { recursive: true });
  }
}
