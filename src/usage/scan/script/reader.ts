// Walks a script for what may name a token, and for which part needs which.
import type { CallExpression, Node, ObjectProperty, OptionalCallExpression } from '@babel/types';
import { variablesIn } from '../../../text/css-variables.ts';
import { kebab } from '../../../text/names.ts';
import { keyOfThemePath } from '../../tailwind/utilities.ts';
import { ALWAYS, HOLE, type Import } from '../code.ts';
import type { Excerpt, Scanning } from '../scanning.ts';
import { readLooseStyles } from '../styles.ts';
import { piecesOfModule } from './module.ts';
import { bare, boundBy, chainOf, excerptOf, nameOf, spanOf, textsOf } from './nodes.ts';
import { expressionIn, parseProgram } from './parse.ts';
import { readString, readUnparsed } from './strings.ts';

/**
 * What the code around a node says of it. A `style` is for the page, and `props` only look like
 * one. A list of keys is its place in Tailwind's config.
 */
export type Role = 'style' | 'props' | 'classes' | readonly string[] | undefined;

/** The functions that take a token's path. */
const TOKEN_READERS = /^(useToken|injectToken|getToken|getVariableName)$/;
const STYLE_MAKERS =
  /^(css|styled|style|keyframes|createGlobalStyle|injectGlobal|globalStyle|makeStyles|createUseStyles)$/;
const CLASS_MAKERS = /^(cn|cx|clsx|classNames|classnames|cva|tv|tw|twMerge|twJoin)$/;
/** Members of a node that hold no code that runs. */
const PASSED_OVER = new Set([
  'loc',
  'extra',
  'id',
  'label',
  'closingElement',
  'typeAnnotation',
  'typeParameters',
  'typeArguments',
  'returnType',
  'implements',
]);

export function roleOfAttribute(name: string): Role {
  if (/^(class(Name|List)?|ngClass|tw)$/i.test(name)) return 'classes';
  return /^(style|ngStyle|sx|css)$/i.test(name) ? 'style' : undefined;
}

/** `styled`, for `styled(Button).attrs({})`. */
function firstNameOf(node: Node): string {
  const { root } = chainOf(node);
  return root.type === 'CallExpression' ? firstNameOf(root.callee) : (nameOf(root) ?? '');
}

/** The keys of each thing that a pattern takes out of an object. */
function takenBy(pattern: Node): { keys: string[]; node: Node }[] {
  if (pattern.type === 'AssignmentPattern') return takenBy(pattern.left);
  if (pattern.type !== 'ObjectPattern') return [{ keys: [], node: pattern }];
  return pattern.properties.flatMap((part) => {
    if (part.type === 'RestElement') return { keys: [], node: part };
    const key = (!part.computed && nameOf(part.key)) || HOLE;
    return takenBy(part.value).map(({ keys, node }) => ({ keys: [key, ...keys], node }));
  });
}

export class ScriptReader {
  private readonly declared = new Set<string>();
  private readonly constants = new Map<string, string>();
  /** The imports that a name in an inner scope hides. */
  private readonly hidden: string[] = [];

  constructor(private readonly scanning: Scanning) {}

  /** Reads a module. A component's script `isWhole`, as its template may need any of it. */
  readModule(excerpt: Excerpt, lang: string, isWhole = false): void {
    const { scanning } = this;
    const { code } = scanning;
    let pieces;
    try {
      pieces = piecesOfModule(code, parseProgram(excerpt, lang));
    } catch (error) {
      const { message, pos } = Object(error);
      scanning.fail(String(message).replace(/\.? \(\d+:\d+\)$/, ''), pos);
      return readUnparsed(scanning, excerpt);
    }
    for (const { names, node } of pieces) {
      for (const name of names) this.declared.add(name);
      const value = node.type === 'VariableDeclarator' && node.init && bare(node.init);
      if (value && value.type === 'StringLiteral') this.constants.set(names[0] ?? '', value.value);
    }
    const role = /(^|\/)tailwind[\w.-]*\.(config|preset)\.\w+$/.test(scanning.file)
      ? []
      : undefined;
    for (const { names, node } of pieces) {
      const [name = ALWAYS, ...others] = isWhole ? [] : names;
      for (const other of others) code.part(other).needs.add(name);
      scanning.part = code.part(name);
      this.visit(node, role);
    }
    scanning.part = code.part(ALWAYS);
    if (isWhole)
      for (const [name, from] of code.imports) if (from.name !== '*') scanning.part.needs.add(name);
  }

  /** Reads an expression of a template. */
  readExpression(excerpt: Excerpt, role?: Role): void {
    const node = expressionIn(excerpt);
    if (node) this.visit(node, role);
    else readString(this.scanning, excerpt);
  }

  private importOf(node: Node): Import | undefined {
    const name = node.type === 'Identifier' ? node.name : '';
    return this.hidden.includes(name) ? undefined : this.scanning.code.imports.get(name);
  }

  private visit(node: Node, role?: Role): void {
    const { scanning } = this;
    switch (node.type) {
      case 'Identifier':
      case 'MemberExpression':
      case 'OptionalMemberExpression':
        return this.visitChain(node);
      case 'StringLiteral':
        return this.visitString(node, role);
      case 'TemplateLiteral':
        this.visitString(node, role);
        return node.expressions.forEach((inner) => this.visit(inner, role));
      case 'TaggedTemplateExpression': {
        const tag = firstNameOf(node.tag);
        this.visitChain(node.tag, []);
        if (!STYLE_MAKERS.test(tag))
          return this.visit(node.quasi, tag === 'tw' ? 'classes' : undefined);
        readLooseStyles(scanning, excerptOf(node.quasi, scanning.text));
        return node.quasi.expressions.forEach((inner) => this.visit(inner));
      }
      case 'CallExpression':
      case 'OptionalCallExpression':
        return this.visitCall(node, role);
      case 'ImportExpression':
        return this.load(node.source);
      case 'ObjectProperty':
        return this.visitProperty(node, role);
      case 'VariableDeclarator':
        if (node.id.type !== 'ObjectPattern' || !node.init) break;
        this.visitPattern(node.id);
        return this.visitChain(node.init, takenBy(node.id));
      case 'JSXOpeningElement': {
        this.visitChain(node.name, []);
        const isElement = /^[a-z]/.test(nameOf(node.name) ?? '');
        return node.attributes.forEach((attribute) =>
          this.visit(attribute, isElement ? undefined : 'props'),
        );
      }
      case 'JSXAttribute': {
        const name = nameOf(node.name) ?? '';
        if (node.value)
          this.visit(node.value, name === 'style' && role ? role : roleOfAttribute(name));
        return;
      }
      case 'JSXText':
      case 'TSInterfaceDeclaration':
      case 'TSTypeAliasDeclaration':
        return;
      default:
    }
    this.visitChildren(node, role);
  }

  private visitChildren(node: Node, role: Role): void {
    const { hidden, scanning } = this;
    const depth = hidden.length;
    const params = 'params' in node ? node.params : undefined;
    const declarations = node.type === 'BlockStatement' ? node.body : params;
    for (const declaration of declarations ?? [])
      for (const name of boundBy(declaration))
        if (scanning.code.imports.has(name)) hidden.push(name);
    if (params) for (const param of params) this.visitPattern(param);
    const hasOwnKey = 'computed' in node && !node.computed;
    for (const key in node) {
      const child: unknown = Reflect.get(node, key);
      if (typeof child !== 'object' || !child || PASSED_OVER.has(key) || child === params) continue;
      if (key === 'key' && hasOwnKey) continue;
      for (const one of Array.isArray(child) ? child : [child])
        if (one?.type) this.visit(one, role);
    }
    hidden.length = depth;
  }

  /** Of a pattern, only the defaults are code. */
  private visitPattern(node: Node | null): void {
    if (node?.type === 'AssignmentPattern') {
      this.visitPattern(node.left);
      this.visit(node.right);
    } else if (node?.type === 'ObjectPattern')
      node.properties.forEach((part) => this.visitPattern(part));
    else if (node?.type === 'ObjectProperty') this.visitPattern(node.value);
  }

  private visitString(node: Node, role: Role): void {
    const excerpt = excerptOf(node, this.scanning.text);
    // In Tailwind's config, a `var()` is read by whoever uses its utility.
    const variables = Array.isArray(role) && role[0] === 'theme' ? variablesIn(excerpt.text) : [];
    if (variables.length === 0 || !Array.isArray(role))
      return readString(this.scanning, excerpt, role === 'classes');
    const key = keyOfThemePath(role.slice(role[1] === 'extend' ? 2 : 1).join('.'));
    const { themeKeys } = this.scanning.code;
    themeKeys.set(key, [...(themeKeys.get(key) ?? []), ...variables]);
  }

  /** Reads a name with its members. `taken` is what is read of the result: all of it, unless stated. */
  private visitChain(node: Node, taken = [{ keys: [] as string[], node }]): void {
    const { scanning } = this;
    const { root, steps } = chainOf(node);
    const keys = steps.map(({ key, isComputed }) => {
      if (!isComputed) return nameOf(key) ?? HOLE;
      this.visit(key);
      const [only = HOLE, other] = textsOf(key, this.constants);
      return other === undefined ? only : HOLE;
    });
    const name =
      root.type === 'Identifier' || root.type === 'JSXIdentifier' ? root.name : undefined;
    if (name === undefined) this.visit(root);
    else if (this.hidden.includes(name)) return;
    const from = scanning.code.imports.get(name ?? '');
    // An import may be a namespace, of which only one member is needed.
    if (from)
      for (const [member] of keys.length || !taken.length ? [keys] : taken.map((one) => one.keys))
        scanning.part.needs.add(member === undefined ? `${name}` : `${name}.${member}`);
    else if (name && this.declared.has(name)) scanning.part.needs.add(name);

    // A provider's theme: `theme.palette.ink` or `props.theme.space[2]`.
    const below = from ? 0 : [name, ...keys].indexOf('theme');
    for (const one of below < 0 ? [] : taken) {
      const all = [...keys.slice(below), ...one.keys];
      if (from || all.length > 1)
        scanning.mention({
          kind: 'member',
          name: all.join('.'),
          keys: all,
          from,
          ...spanOf(one.node),
        });
    }
  }

  private load(source: Node | undefined): void {
    if (source?.type === 'StringLiteral') this.scanning.load(source.value, false);
  }

  private visitCall(node: CallExpression | OptionalCallExpression, role: Role): void {
    const { scanning, constants } = this;
    const { root, steps } = chainOf(node.callee);
    const last = steps.at(-1)?.key;
    const name = nameOf(last ?? root) ?? '';
    const [first, ...others] = node.arguments;
    if (name === 'require' && !last) return this.load(first);
    // `color.ink.toString()` reads the colour.
    if (last && 'object' in node.callee && steps.length > 1) this.visitChain(node.callee.object);
    else this.visitChain(node.callee, []);
    if (!first) return;

    if (/^(set|remove)Property$/.test(name)) {
      for (const text of textsOf(first, constants)) scanning.code.defined.add(text);
      return others.forEach((inner) => this.visit(inner));
    }
    const imported = this.importOf(root);
    const from = imported?.name === '*' && last ? { ...imported, name } : imported;
    const isMethod = last !== undefined && imported?.name !== '*';
    // An import may be one of ours under any name, which only the index can tell.
    const isNamed =
      TOKEN_READERS.test(name) || (!isMethod && /token/i.test(`${name} ${from?.name}`) && from);
    if (isNamed || (from && !isMethod && first.type.endsWith('Literal')))
      for (const path of textsOf(first, constants)) {
        // Code for signing in has a `getToken` too, and a file may have its own `useToken`.
        const mayBeOurs = name.startsWith('get')
          ? /store|theme/i.test(firstNameOf(node.callee))
          : isNamed;
        if (path === HOLE && (!mayBeOurs || (!last && this.declared.has(name)))) continue;
        const { start, end } = spanOf(first);
        const quote = first.type === 'StringLiteral' ? 1 : 0;
        scanning.mention({
          kind: 'path',
          name: path,
          from: isMethod ? undefined : from,
          start: start + quote,
          end: end - quote,
        });
      }
    const maker = firstNameOf(node.callee);
    let inner: Role = Array.isArray(role) || role === 'classes' ? role : undefined;
    if (STYLE_MAKERS.test(maker)) inner = 'style';
    else if (CLASS_MAKERS.test(maker)) inner = 'classes';
    for (const argument of node.arguments) this.visit(argument, inner);
  }

  private visitProperty({ key, computed, value }: ObjectProperty, role: Role): void {
    const { scanning } = this;
    const [name = HOLE] = computed ? textsOf(key, this.constants) : [nameOf(key)];
    if (name.startsWith('--')) scanning.code.defined.add(name);
    else if (computed || key.type === 'StringLiteral')
      this.visit(key, role === 'classes' ? role : undefined);
    // Angular's components name their other files.
    if (/^(styleUrls?|templateUrl)$/.test(name))
      for (const one of value.type === 'ArrayExpression' ? value.elements : [value])
        if (one?.type === 'StringLiteral') scanning.load(one.value.replace(/^(?!\.)/, './'), false);
    const isNumber = value.type === 'NumericLiteral';
    if ((role === 'style' || role === 'props') && (value.type === 'StringLiteral' || isNumber))
      scanning.code.values?.push({
        mayLeavePage: role === 'props',
        property: name.startsWith('--') ? name : kebab(name),
        isNumber,
        ...excerptOf(value, scanning.text),
      });
    const own = name === 'style' ? 'props' : roleOfAttribute(name);
    this.visit(value, Array.isArray(role) ? [...role, name] : (own ?? role));
  }
}
