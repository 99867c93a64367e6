import { nearest } from '../../../text/suggest.ts';
import type { Theme, Token } from '../../../tokens/model.ts';
import type { TokenIndex } from '../../../tokens/query.ts';
import type {
  LiteralColor,
  Report,
  UndefinedVariable,
  UsedToken,
} from '../../protocol/inspector.ts';

/** One property of one element. */
export interface Use {
  element: Element;
  property: string;
  /** The property as the panel shows it. */
  label: string;
  tokens: TokenIndex;
}

const natural = new Intl.Collator('en', { numeric: true });

function sorted<Row extends { id: string }>(rows: Map<string, Row>): Row[] {
  return [...rows.values()].toSorted((a, b) => natural.compare(a.id, b.id));
}

/** Gathers uses into the rows of a report. */
export class ReportBuilder {
  /** By the id of a row. */
  readonly elements = new Map<string, Set<Element>>();
  private readonly used = new Map<string, UsedToken>();
  private readonly missing = new Map<string, UndefinedVariable>();
  private readonly literals = new Map<string, LiteralColor>();

  /** `heldBy` gives the contexts that some elements keep, whatever the toolbar says. */
  constructor(private readonly heldBy: (elements: Element[]) => Theme = () => ({})) {}

  addToken(token: Token, use: Use): void {
    const { path, deprecated } = token;
    const row = this.add(this.used, `token:${path}`, use, (base) => ({
      ...base,
      path,
      elements: 0,
      deprecated,
      primitive: use.tokens.isBarePrimitive(token) || undefined,
    }));
    row.elements = this.elements.get(row.id)?.size ?? 0;
  }

  addUndefined(variable: string, hasFallback: boolean, use: Use): void {
    // Tailwind's utilities pass values to one another in these.
    if (hasFallback && variable.startsWith('--tw-')) return;
    const row = this.add(this.missing, `variable:${variable}`, use, (base) => ({
      ...base,
      variable,
      hasFallback,
      suggestion: nearest(variable, use.tokens.byVariable.keys()),
    }));
    row.hasFallback &&= hasFallback;
  }

  addColor(color: string, use: Use): void {
    const path = use.tokens.withColor(color, use.property)?.path;
    if (path === undefined) return;
    this.add(this.literals, `color:${color}:${path}`, use, (base) => ({ ...base, color, path }));
  }

  report(storyId: string): Report {
    const users = [...this.used.keys()].flatMap((id) => [...(this.elements.get(id) ?? [])]);
    return {
      storyId,
      used: sorted(this.used),
      undefinedVariables: sorted(this.missing),
      literals: sorted(this.literals),
      held: this.heldBy(users),
    };
  }

  private add<Row extends { properties: string[] }>(
    rows: Map<string, Row>,
    id: string,
    { element, label }: Use,
    create: (base: { id: string; properties: string[] }) => Row,
  ): Row {
    const row = rows.get(id) ?? create({ id, properties: [] });
    rows.set(id, row);
    if (!row.properties.includes(label)) row.properties.push(label);
    this.elements.set(id, (this.elements.get(id) ?? new Set<Element>()).add(element));
    return row;
  }
}
