import type { Definition } from '../../model.ts';
import type { Reference } from '../references.ts';
import { own } from '../../themes/choices.ts';
import { variablesIn } from '../../../text/css-variables.ts';

export const textOf = ({ value }: Definition) => (typeof value === 'string' ? value : '');

export function referenceTo(variable: string, definition: Definition): Reference | undefined {
  if (definition.passesOn && variable === definition.variable) return undefined;
  return { path: own(definition.targets, variable) ?? variable.slice(2), into: [] };
}

export function cssReferences(definition: Definition): Reference[] {
  return variablesIn(textOf(definition)).flatMap((name) => referenceTo(name, definition) ?? []);
}
