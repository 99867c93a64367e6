import type { Token } from '../model.ts';
import { render } from './render.ts';
import { typeNamed } from './types/index.ts';

export interface TokenPart {
  name: string;
  type: string;
  value: string;
  /** Only the parts of typography have one. */
  variable?: string;
}

/** The parts of a composite token; none for any other. */
export function partsOf({ type, raw, variable }: Token): TokenPart[] {
  return (typeNamed(type).parts?.(raw) ?? []).map((part) => ({
    name: part.name,
    type: part.type,
    value: render(part.type, raw, undefined, part.keys).value,
    ...(part.suffix && { variable: variable + part.suffix }),
  }));
}
