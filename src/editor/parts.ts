import { isJsonObject, type Json } from '../data/json.ts';
import type { Token } from '../tokens/model.ts';
import { typeNamed } from '../tokens/values.ts';

/** A composite to change one part of. As written, it keeps the aliases in its other parts. */
export function compositeToEdit(written: Json, token: Token): Json {
  const partsOf = (value: Json) =>
    typeNamed(token.type)
      .parts?.(value)
      .map(({ keys }) => keys.join())
      .join(';');
  const isSameShape =
    (isJsonObject(written) || Array.isArray(written)) && partsOf(written) === partsOf(token.raw);
  return isSameShape ? written : token.raw;
}
