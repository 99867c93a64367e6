import { sameJson } from '../../data/delta.ts';
import { dig, isJsonObject, type Keys } from '../../data/json.ts';
import type { TokenscopeConfig } from '../config/types.ts';
import { toJson } from './parsers/measure.ts';
import { foreignValue } from './parsers/parser.ts';
import { type Report, type SourceFile, UnreadableFile, withoutOffsets } from './source.ts';

/** A data file as the option `preprocess` changes it. Throws `UnreadableFile` if that fails. */
export async function preprocessed(
  source: SourceFile,
  preprocess: NonNullable<TokenscopeConfig['preprocess']>,
  report: Report,
): Promise<SourceFile> {
  const { file } = source;
  // The parsed content is kept for the next load, so the function gets a copy that it may change.
  const copy = structuredClone(source.value);
  let result: unknown;
  try {
    result = (await preprocess(copy, { file })) ?? copy;
  } catch (error) {
    const cause = (error instanceof Error ? error.message : String(error)).replace(/\.$/, '');
    const message = `The option "preprocess" threw for this file: ${cause}. Fix it, or return the data of such files unchanged.`;
    throw new UnreadableFile('preprocess-error', message);
  }
  if (result !== copy && !isJsonObject(result) && !Array.isArray(result)) {
    const message = `The option "preprocess" returned a ${typeof result} for this file. Return an object of tokens.`;
    throw new UnreadableFile('preprocess-error', message);
  }

  const value = toJson(result, (keys, kind) =>
    report({ severity: 'warning', ...foreignValue(keys, kind), file }),
  );
  const locate = (keys: Keys) => {
    const isAsWritten =
      JSON.stringify(dig(value, keys)) === JSON.stringify(dig(source.value, keys));
    return isAsWritten ? source.locate(keys) : withoutOffsets(source.locate(keys));
  };
  // A theme object that is left as it was keeps its functions.
  const module = source.module && {
    ...source.module,
    ...(!sameJson(value, source.value) && { exported: value }),
  };
  return { file, value, module, locate };
}
