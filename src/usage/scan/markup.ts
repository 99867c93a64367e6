// HTML, Vue, Svelte, Astro and MDX: elements, with scripts, stylesheets and expressions among them.
import { withoutExpressions } from './braces.ts';
import { readClasses } from './classes.ts';
import { type Element, elementsOf } from './elements.ts';
import { blanked, type Excerpt, type Scanning } from './scanning.ts';
import { roleOfAttribute, ScriptReader } from './script/reader.ts';
import { readString } from './script/strings.ts';
import { readLooseStyles } from './styles.ts';
import { readStylesheet } from './stylesheet.ts';

const FRONT_MATTER = /^---\n([^]*?)\n---$/my;
/** Fenced code is an example, and so is a span of code, which a template in braces must not be taken for. */
const FENCES = /^[ \t>]*(`{3,}|~{3,})[^]*?(?:^[ \t>]*\1[`~]*[ \t]*$|$(?![^]))/gm;
const SPANS = /(?<![`{(=:,?]\s*)(`+)(?:(?!\1|\n\n)[^])+\1/g;
/** A paragraph of `import` or `export`, up to the next line after a blank one that is not indented. */
const MODULE_CODE = /^(?:import|export)[ {*][^]*?(?=\n[ \t]*\n+(?![ \t})\]\n])|$(?![^]))/gm;

/** Vue's `:style` and `@click`, and Angular's `[style.color]` and `(click)`. */
const BOUND = /^(?:v-bind:|v-|[:@#[(*])([\w-]*)/;

/** Splits off the JavaScript that Astro and MDX have outside of elements. */
function withoutModuleCode(text: string, lang: string): { rest: string; scripts: Excerpt[] } {
  FRONT_MATTER.lastIndex = 0;
  const [front = '', inner] = (/^(astro|mdx)$/.test(lang) && FRONT_MATTER.exec(text)) || [];
  const body = ' '.repeat(front.length) + text.slice(front.length);
  if (lang !== 'mdx') return { rest: body, scripts: inner ? [{ text: inner, start: 4 }] : [] };
  const prose = blanked(body, FENCES);
  const scripts = [...prose.matchAll(MODULE_CODE)].map(({ 0: code, index }) => ({
    text: code,
    start: index,
  }));
  return { rest: blanked(blanked(prose, MODULE_CODE), SPANS), scripts };
}

const valueOf = ({ attributes }: Element, wanted: string) =>
  attributes.find(({ name }) => name.text.toLowerCase() === wanted)?.value.text;

function readAttribute(
  scanning: Scanning,
  script: ScriptReader,
  { name, value }: Element['attributes'][number],
): void {
  const [, kind, part] = /^\[?(class|style)[.:]([^\]|]+)/.exec(name.text) ?? [];
  const variable = kind === 'style' ? part : name.text;
  if (variable?.startsWith('--')) scanning.code.defined.add(variable.replace(/\.\w+$/, ''));
  if (part && kind === 'class')
    readClasses(scanning, { text: part, start: name.start + name.text.indexOf(part, 5) }, true);
  const [, bound] = BOUND.exec(name.text) ?? [];
  const role = roleOfAttribute(bound ?? name.text);
  if (bound !== undefined) script.readExpression(value, role);
  else if (role === 'style') readLooseStyles(scanning, value);
  else if (role === 'classes' || /\(|class/i.test(name.text + value.text))
    readString(scanning, value, role === 'classes');
}

export async function readMarkup(scanning: Scanning, lang: string): Promise<void> {
  const { rest, scripts } = withoutModuleCode(scanning.text, lang);
  const hasBraces = /^(svelte|astro|mdx)$/.test(lang);
  const { markup, expressions } = hasBraces
    ? withoutExpressions(rest)
    : { markup: rest, expressions: [] };
  const { elements, texts } = elementsOf(markup);
  const named = (wanted: string) =>
    elements.filter(({ name }) => name === wanted || (!hasBraces && name.toLowerCase() === wanted));

  // The scripts come first, as expressions use their imports.
  const script = new ScriptReader(scanning);
  for (const code of scripts) script.readModule(code, lang === 'astro' ? 'ts' : 'jsx', true);
  for (const element of named('script'))
    if (/^$|module|script$|babel/.test(valueOf(element, 'type') ?? ''))
      script.readModule(
        element.content,
        valueOf(element, 'lang') ?? (lang === 'astro' ? 'ts' : 'js'),
        true,
      );
  for (const element of named('style'))
    if (!element.content.text.startsWith('#{'))
      await readStylesheet(scanning, element.content, valueOf(element, 'lang') ?? 'css');
  for (const element of [...named('script'), ...named('style'), ...named('link')]) {
    const address = valueOf(element, valueOf(element, 'rel') === 'stylesheet' ? 'href' : 'src');
    if (address) scanning.load(address.replace(/^(?=\w)(?!\w+:)/, './'));
  }

  for (const { name, attributes } of elements) {
    if (name.includes('.')) scanning.part.needs.add(name);
    for (const attribute of attributes) readAttribute(scanning, script, attribute);
  }
  for (const expression of expressions) {
    const [, attribute = ''] =
      /(\w+)=$/.exec(
        rest.slice(Math.max(0, expression.start - 20), expression.start).replace(/\{\s*$/, ''),
      ) ?? [];
    script.readExpression(expression, roleOfAttribute(attribute));
  }
  for (const { text, start } of hasBraces ? [] : texts)
    for (const { 1: inner = '', index } of text.matchAll(/\{\{([^]*?)\}\}/g))
      script.readExpression({ text: inner, start: start + index + 2 });
}
