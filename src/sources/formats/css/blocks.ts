import type { AtRule, Container } from 'postcss';
import type { Registration } from '../../../tokens/model.ts';
import { LIMITS } from '../../../tokens/values.ts';
import type { FileLoader } from '../../files/loader.ts';
import type { SourceFile } from '../../files/source.ts';
import type { Block } from './block.ts';
import { CascadeLayer } from './cascade-layers.ts';
import { narrow } from './conditions.ts';
import {
  declarationsIn,
  descriptorsOf,
  positionOf,
  propertiesIn,
  registration,
} from './declarations.ts';
import { openImport, parseImport } from './imports.ts';
import { origins } from './origins.ts';
import { nestSelectors } from './selectors.ts';
import { applyResets, asPlainCss } from './tailwind.ts';

interface Setting extends Pick<Block, 'sheet' | 'conditions' | 'layer'> {
  file: string;
  /** The files on the way from the listed one to this, itself too. */
  trail: string[];
  selector?: string;
  depth: number;
}

const CONDITIONAL = ['media', 'supports', 'container', 'scope', 'variant', 'starting-style'];

/** Flattens stylesheets, with what they import, into blocks in source order. */
export class BlockCollector {
  readonly blocks: Block[] = [];
  readonly unlayered = new CascadeLayer();
  /** Imported file → the listed files that lead to it. */
  readonly importers = new Map<string, Set<string>>();
  /** All that was read, the imported files too. */
  readonly sheets = new Set<Container>();
  /** Variable → the descriptors of its last `@property` rule. */
  readonly registrations = new Map<string, Registration>();
  private imports = 0;

  constructor(private readonly loader: FileLoader) {}

  async collect(source: SourceFile): Promise<void> {
    const { file } = source;
    const top = { sheet: file, file, trail: [], conditions: {}, layer: this.unlayered, depth: 0 };
    await this.enterFile(source, top);
  }

  private async enterFile(source: SourceFile, setting: Setting): Promise<void> {
    const { file, stylesheet } = source;
    if (!stylesheet || setting.trail.includes(file)) return;
    this.loader.ledger.sources.add(source);
    this.sheets.add(stylesheet);
    await this.walk(stylesheet, { ...setting, file, trail: [...setting.trail, file] });
  }

  private add(node: Container, setting: Setting, own: Partial<Block> = {}): void {
    const { sheet, file, selector = ':root', conditions, layer } = setting;
    const place = { file: origins.get(node)?.file ?? file, ...positionOf(node) };
    const [declared, properties] = [declarationsIn(node), propertiesIn(node)];
    this.blocks.push({
      sheet,
      place,
      origin: 'rule',
      selector,
      conditions,
      layer,
      declared,
      properties,
      ...own,
    });
  }

  private refuse(node: Container, { file }: Setting, message: string): void {
    this.loader.report(
      { severity: 'error', code: 'limit', message, file, ...positionOf(node) },
      { node: node.root() },
    );
  }

  private async walk(parent: Container, outer: Setting): Promise<void> {
    const setting = { ...outer, depth: outer.depth + 1 };
    if (setting.depth > LIMITS.depth)
      return this.refuse(
        parent,
        setting,
        `Rules are nested over ${LIMITS.depth} deep. Flatten them.`,
      );
    if (setting.selector !== undefined) this.add(parent, setting);
    const { nodes = [] } = parent;
    for (const [index, node] of nodes.entries()) {
      if (node.type === 'rule') {
        const around = setting.selector;
        const selector =
          around === undefined ? node.selector : nestSelectors(around, node.selectors);
        await this.walk(node, { ...setting, selector });
      } else if (node.type === 'atrule' && node.name.toLowerCase() === 'property') {
        const registered = descriptorsOf(node);
        this.registrations.set(registered.variable, registered.descriptors);
        const declared = registration(node, nodes, index);
        this.add(node, setting, { origin: 'property', declared, properties: new Map() });
      } else if (node.type === 'atrule') await this.enterAtRule(node, setting);
    }
  }

  private async enterAtRule(rule: AtRule, setting: Setting): Promise<void> {
    const [name, { params }] = [rule.name.toLowerCase(), rule];
    if (name === 'import') await this.enterImport(rule, setting);
    else if (name === 'layer') {
      const layers = params.split(',').map((layer) => setting.layer.enter(layer));
      await this.walk(rule, { ...setting, layer: layers[0] ?? setting.layer });
    } else if (name === 'theme') {
      const declared = applyResets(
        declarationsIn(rule),
        this.blocks,
        this.loader.ledger.replaced,
      ).map(asPlainCss);
      const origin = /\bdefault\b/.test(params) ? 'default-theme' : 'theme';
      this.add(rule, setting, { origin, declared, isInlined: /\binline\b/.test(params) });
    } else if (CONDITIONAL.includes(name))
      await this.walk(rule, { ...setting, conditions: narrow(setting.conditions, name, params) });
  }

  private async enterImport(rule: AtRule, setting: Setting): Promise<void> {
    if (++this.imports === LIMITS.imports + 1) {
      const remedy = 'Look for files that import one another many times.';
      this.refuse(rule, setting, `More than ${LIMITS.imports} imports are followed. ${remedy}`);
    }
    if (this.imports > LIMITS.imports) return;
    const { specifier, layer, supports, media } = parseImport(rule.params);
    const place = { file: setting.file, ...positionOf(rule) };
    const source = await openImport(specifier, place, this.loader);
    if (!source) return;
    this.importers.set(
      source.file,
      (this.importers.get(source.file) ?? new Set<string>()).add(setting.sheet),
    );
    const supported = supports
      ? narrow(setting.conditions, 'supports', supports)
      : setting.conditions;
    await this.enterFile(source, {
      ...setting,
      conditions: narrow(supported, 'media', media),
      layer: layer === undefined ? setting.layer : setting.layer.enter(layer),
    });
  }
}
