import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FAMILY_SIZE = 20;
const range = (length) => Array.from({ length }, (_, index) => index);
const keyed = (prefix, length, make) =>
  Object.fromEntries(range(length).map((index) => [`${prefix}${index}`, make(index)]));
const px = (value) => ({ value, unit: 'px' });

/** Four aliases, a fifth of a family. Every context overrides them, with another `shift`. */
function roles(family, shift) {
  return {
    $type: 'color',
    ...keyed('r', 4, (role) => ({ $value: `{f${family}.ramp.s${(role + shift) % 10}}` })),
  };
}

/** Ten colours, two sizes, four roles, and four tokens that depend on the roles. */
function familyOf(index) {
  const ref = (path) => `{f${index}.${path}}`;
  const color = (step) => ({
    colorSpace: 'oklch',
    components: [(95 - step * 8) / 100, 0.1, index % 360],
  });
  return {
    ramp: { $type: 'color', ...keyed('s', 10, (step) => ({ $value: color(step) })) },
    size: { $type: 'dimension', ...keyed('s', 2, (step) => ({ $value: px(index + step) })) },
    role: roles(index, 0),
    fill: { $type: 'color', $value: ref('role.r0'), $description: `The fill of family ${index}.` },
    wash: { $type: 'color', $value: ref('role.r1'), alpha: 0.2 },
    edge: {
      $type: 'border',
      $value: { color: ref('role.r2'), width: ref('size.s0'), style: 'solid' },
    },
    lift: {
      $type: 'shadow',
      $value: {
        color: ref('role.r3'),
        offsetX: px(0),
        offsetY: px(1),
        blur: ref('size.s1'),
        spread: px(0),
      },
    },
  };
}

/**
 * Writes a system to a folder that lasts as long as this process, and returns its resolver.
 * With `emptyDefaults` the last axis does not hide the others, so a role depends on all of them.
 */
export function generateSystem({ tokens, axes, contexts, emptyDefaults = false }) {
  const folder = mkdtempSync(join(tmpdir(), 'tokenscope-bench-'));
  process.once('exit', () => rmSync(folder, { recursive: true }));
  const write = (name, content) => {
    writeFileSync(join(folder, name), JSON.stringify(content, null, 2));
    return [{ $ref: name }];
  };

  const families = tokens / FAMILY_SIZE;
  const overrides = (shift) => keyed('f', families, (family) => ({ role: roles(family, shift) }));
  const modifiers = keyed('axis', axes, (axis) => ({
    default: 'c0',
    contexts: keyed('c', contexts, (context) =>
      emptyDefaults && context === 0
        ? []
        : write(`axis${axis}-c${context}.json`, overrides(axis + context)),
    ),
  }));
  write('resolver.json', {
    version: '2025.10',
    sets: { base: { sources: write('base.json', keyed('f', families, familyOf)) } },
    modifiers,
    resolutionOrder: [
      { $ref: '#/sets/base' },
      ...Object.keys(modifiers).map((name) => ({ $ref: `#/modifiers/${name}` })),
    ],
  });
  return join(folder, 'resolver.json');
}
