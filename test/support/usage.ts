import { Project } from '../../src/project/index.ts';
import { pathsOf, usageOf } from '../../src/tokens/query.ts';
import { project } from './project.ts';

const color = (value, more = {}) => ({ $type: 'color', $value: value, ...more });

/** `color.accent` is `blue` in light and `sky` in dark. */
export const TOKENS = {
  'tokens/base.json': {
    blue: color('#0055ff'),
    sky: color('#88ccff'),
    rose: color('#ff0077'),
    color: {
      accent: color('{blue}'),
      ink: color('#111111'),
      'bg-muted': color('#eeeeee'),
      old: color('{color.ink}', { $deprecated: 'Use color.ink.' }),
      link: color('{blue}', { $deprecated: 'Replaced by {color.accent}' }),
    },
    space: { $type: 'dimension', sm: { $value: '4px' }, md: { $value: '1rem' } },
    radius: { $type: 'dimension', sm: { $value: '4px' } },
  },
  'tokens/dark.json': { color: { accent: color('{sky}'), 'bg-muted': color('#222222') } },
};

export const CONFIG = {
  tokens: 'tokens/base.json',
  axes: { mode: { contexts: { light: [], dark: 'tokens/dark.json' } } },
};

export const withTokens = (files, config = {}) =>
  project({ ...TOKENS, 'tokenscope.config.json': { ...CONFIG, ...config }, ...files });

/** What the code in a folder uses. */
export async function usageIn(root) {
  const live = new Project({}, root);
  const { system } = await live.current();
  const report = (await live.code.current()).report();
  const usage = usageOf(system, report);
  const direct = (isPossible) =>
    pathsOf(system)
      .filter((path) =>
        usage.placesOf(path).some(({ via, possible }) => !via && !!possible === isPossible),
      )
      .sort();
  const stories = (path) =>
    usage.storiesOf([path]).map(({ file, name }) => `${file.replace(/^.*\/|\..*$/g, '')}.${name}`);
  return { usage, report, used: direct(false), possible: direct(true), stories };
}

export const indexed = (files, config = {}) => usageIn(withTokens(files, config));
