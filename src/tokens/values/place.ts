import type { Diagnostic, Position } from '../model.ts';

export type Place = Pick<Diagnostic, 'file' | 'line' | 'column'>;

/** The part of a diagnostic that says where. */
export function placeAt(file: string, position: Position | undefined): Place {
  return position ? { file, line: position.line, column: position.column } : { file };
}
