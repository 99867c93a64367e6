import fc from 'fast-check';
import { expect, test } from 'vitest';
import { stringify } from 'yaml';
import { loadTokens } from '../../src/node.ts';
import { valuesOf } from '../support/project.ts';
import { saving } from '../support/saving.ts';

const dtcg = (entries, valueOf) =>
  Object.fromEntries(
    entries.map(([name, { type, ...token }]) => [
      name,
      { $description: 'é "x" #1', $type: type, $value: valueOf(token, type) },
    ]),
  );
const plain = ({ text, alias }) => (alias ? `{${alias}}` : text);
const channels = (hex) =>
  [1, 3, 5].map((at) => Number((Number.parseInt(hex.slice(at, at + 2), 16) / 255).toFixed(4)));
const structured = (token, type) => {
  if (token.alias) return plain(token);
  if (type === 'dimension') return { value: Number.parseFloat(token.text), unit: 'px' };
  return { colorSpace: 'srgb', components: channels(token.text), hex: token.text };
};
const lines = (entries, line) => entries.map(([name, token]) => line(name, token)).join('\n');

/** By file name, the text of some tokens. */
const FORMATS = {
  'a.json': (entries, indent) => JSON.stringify(dtcg(entries, plain), null, indent),
  'b.json': (entries, indent) => JSON.stringify(dtcg(entries, structured), null, indent),
  'a.jsonc': (entries, indent) =>
    `// é\n${JSON.stringify(dtcg(entries, plain), null, indent).replaceAll('"$value":', '/* v */ "$value":')}`,
  'a.json5': (entries, indent) =>
    `{\n${lines(entries, (name, token) => `${indent}${name}: { value: '${plain(token)}', }, // é`)}\n}`,
  'a.yaml': (entries) => `# é\n${stringify(dtcg(entries, plain))}`,
  'b.yaml': (entries) => stringify(dtcg(entries, structured), { singleQuote: true }),
  'a.css': (entries, indent) =>
    `:root {\n${lines(entries, (name, { text, alias }) => `${indent}--${name} : ${alias ? `var(--${alias})` : text}; /* é */`)}\n}`,
  'a.scss': (entries) =>
    lines(
      entries,
      (name, { text, alias }) => `$${name}: ${alias ? `$${alias}` : text} !default; // é`,
    ),
  'a.sass': (entries) =>
    `// é\n${lines(entries, (name, { text, alias }) => `$${name}: ${alias ? `$${alias}` : text}`)}\n`,
  'a.less': (entries) =>
    lines(entries, (name, { text, alias }) => `@${name}:${alias ? `@${alias}` : text}; // é`),
};

const ENCODINGS = [
  (text) => Buffer.from(text),
  (text) => Buffer.from(`\ufeff${text}`),
  (text) => Buffer.from(text, 'latin1'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];

// The blue channel keeps a colour from having a name or a short form, which compilers would print.
const hex = fc.nat(0xff_ff).map((number) => `#${number.toString(16).padStart(4, '0')}1c`);
const size = fc.integer({ min: 1, max: 400 }).map((number) => `${number / 4}px`);

test.each(Object.keys(FORMATS))(
  'in %s, a save changes just its tokens, and the old value restores the bytes',
  async (name) => {
    // Compilers read only UTF-8.
    const encodings = /\.(s[ac]ss|less)$/.test(name) ? ENCODINGS.slice(0, 2) : ENCODINGS;
    const property = fc.asyncProperty(
      fc.tuple(hex, hex, size, size),
      fc.oneof(
        fc.tuple(fc.constantFrom('ink', 'sea'), hex),
        fc.tuple(fc.constantFrom('gap', 'pad'), size),
        fc.constantFrom(['link', '{ink}'], ['pad', '{gap}'], ['sea', '{ink}']),
      ),
      fc.constantFrom('', '  ', '\t'),
      fc.constantFrom('\n', '\r\n'),
      fc.constantFrom(...encodings),
      async ([ink, sea, gap, pad], [path, value], indent, lineEnd, encode) => {
        const tokens = {
          ink: { type: 'color', text: ink },
          sea: { type: 'color', text: sea },
          link: { type: 'color', alias: 'sea' },
          gap: { type: 'dimension', text: gap },
          pad: { type: 'dimension', text: pad },
        };
        const fileOf = (all) =>
          encode(FORMATS[name](Object.entries(all), indent).replaceAll('\n', lineEnd));
        const { root, set, bytes } = await saving({ [name]: fileOf(tokens) });
        const load = async () => valuesOf(await loadTokens({ tokens: name }, { cwd: root }));
        const before = await load();

        expect((await set(path, value)).refused).toEqual([]);
        const alias = /^\{(.*)\}$/.exec(value)?.[1];
        const after = await load();
        const changed = Object.keys(before).filter((other) => before[other] !== after[other]);
        expect(
          changed.filter((other) => other !== path && !(other === 'link' && path === 'sea')),
        ).toEqual([]);
        // A structured colour has no more decimals than it needs, so only its other forms are known to the byte.
        if (name.startsWith('a') || alias || /^(gap|pad)$/.test(path))
          expect(bytes().toString('latin1')).toBe(
            fileOf({ ...tokens, [path]: { type: tokens[path].type, alias, text: value } }).toString(
              'latin1',
            ),
          );

        const old = name.startsWith('b')
          ? structured(tokens[path], tokens[path].type)
          : plain(tokens[path]);
        expect((await set(path, old)).refused).toEqual([]);
        expect(bytes().toString('latin1')).toBe(fileOf(tokens).toString('latin1'));
      },
    );
    await fc.assert(property, { seed: 18, numRuns: 25 });
  },
);
