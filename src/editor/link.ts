import type { TokenSystem } from '../tokens/model.ts';
import { resultsOfPatch } from '../tokens/patch.ts';
import { findAddress, spellsAddress } from './check.ts';
import { type Edit, isOrphan, plainEdits, withEdits } from './edits.ts';
import { isEditList, isKnownVersion, versionOf } from './stored-edits.ts';

/** In the fragment, which no server sees or limits. */
export const LINK_PREFIX = '#tokenscope-edits=';
const MOST = { characters: 32_000, bytes: 256_000, edits: 500, depth: 12 };

const refusal = (cause: string) => new Error(`The link’s edits were not loaded: ${cause}`);

/** Runs bytes through a stream. It stops at `MOST.bytes`, since a short link can inflate a thousandfold. */
async function pipe(
  input: BlobPart,
  through: CompressionStream | DecompressionStream,
): Promise<Blob | undefined> {
  const reader = new Blob([input]).stream().pipeThrough(through).getReader();
  const chunks: BlobPart[] = [];
  let size = 0;
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    chunks.push(next.value);
    if ((size += next.value.length) > MOST.bytes) {
      await reader.cancel();
      return undefined;
    }
  }
  return new Blob(chunks);
}

/** An address with the edits in its fragment. Throws when they are too many for one. */
export async function linkTo(edits: readonly Edit[], base: string | URL): Promise<string> {
  const url = new URL(base, globalThis.location?.href);
  url.hash = '';
  if (edits.length === 0) return url.href;
  const address = edits.find(spellsAddress);
  if (address)
    throw new Error(
      `A link cannot carry the edit to ${address.path}, as it holds an address. Reset it, or export the edits.`,
    );
  const json = new TextEncoder().encode(JSON.stringify({ version: versionOf(edits), edits }));
  const packed =
    json.length <= MOST.bytes &&
    edits.length <= MOST.edits &&
    (await pipe(json, new CompressionStream('deflate')));
  const bytes = packed ? [...new Uint8Array(await packed.arrayBuffer())] : [];
  const text = btoa(bytes.map((byte) => String.fromCharCode(byte)).join(''));
  if (!text || text.length > MOST.characters)
    throw new Error('These edits are too many for a link. Export them as a file.');
  return (
    url.href + LINK_PREFIX + text.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')
  );
}

export function isShallow(value: unknown, levels: number): boolean {
  return (
    typeof value !== 'object' ||
    (levels > 0 && Object.values(value ?? {}).every((part) => isShallow(part, levels - 1)))
  );
}

async function unpack(text: string): Promise<Record<string, unknown> | undefined> {
  try {
    const bytes = Uint8Array.from(atob(text.replaceAll('-', '+').replaceAll('_', '/')), (unit) =>
      unit.charCodeAt(0),
    );
    const json = await pipe(bytes, new DecompressionStream('deflate'));
    return json && { ...JSON.parse(await json.text()) };
  } catch {
    throw refusal('it is damaged or cut off. Ask for it again.');
  }
}

/** The edits in a link's fragment. A link is untrusted, so this throws unless all of them are sound. */
export async function readLink(hash: string, system: TokenSystem): Promise<Edit[]> {
  const text = hash.slice(LINK_PREFIX.length);
  const content = text.length <= MOST.characters ? await unpack(text) : undefined;
  if (!content) throw refusal('it is too large.');
  if (!isKnownVersion(content.version))
    throw refusal('it was made by another version of Tokenscope.');
  if (!isEditList(content.edits) || !isShallow(content.edits, MOST.depth))
    throw refusal('it is damaged. Ask for it again.');
  if (content.edits.length > MOST.edits) throw refusal('it is too large.');

  const edits = plainEdits(content.edits);
  const address = edits.find(spellsAddress)?.path ?? findAddress(system, edits);
  if (address !== undefined)
    throw refusal(`${address} would load an address, which a link may not do.`);
  const live = new Set(edits.filter((edit) => !isOrphan(system, edit)).map(({ path }) => path));
  // An alias whose target has gone is kept, as a token that has gone is.
  const wrong = resultsOfPatch(system, withEdits(system, edits)).find(
    ({ path, error }) => live.has(path) && error && !/^(missing|broken)-/.test(error.code),
  );
  if (wrong) throw refusal(`${wrong.path} ${wrong.error?.message}`);
  return edits;
}
