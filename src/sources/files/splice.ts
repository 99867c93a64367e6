import { decode, wideEncoding } from './decode.ts';

/** Other text for some characters of a file, by their offsets in its decoded text. */
export interface Splice {
  start: number;
  end: number;
  text: string;
}

/** Where a character starts in a file of no known encoding. ASCII is the same in each, so it is counted. */
function byteByAscii(bytes: Buffer, text: string, offset: number): number {
  const isAscii = (code: number) => code < 0x80 && code !== 10 && code !== 13;
  const isBefore = isAscii(text.charCodeAt(offset));
  let left = Number(isBefore);
  for (let index = 0; index < offset; index++) if (isAscii(text.charCodeAt(index))) left++;
  const at = bytes.findIndex((byte) => isAscii(byte) && --left === 0);
  return isBefore ? at : at + 1;
}

/** A file's bytes with some characters replaced. Its encoding, its mark and its line ends stay as they are. */
export function spliced(bytes: Buffer, splices: readonly Splice[]): Buffer {
  const { text, guessed, offsetInFile } = decode(bytes);
  const wide = wideEncoding(bytes);
  const narrow = wide || guessed ? '' : bytes.toString();
  const byteAt = (offset: number) => {
    if (guessed) return byteByAscii(bytes, text, offset);
    return wide
      ? 2 * offsetInFile(offset)
      : Buffer.byteLength(narrow.slice(0, offsetInFile(offset)));
  };
  const encoded = (piece: string) => {
    const buffer = Buffer.from(piece, wide ? 'utf16le' : 'utf8');
    return wide === 'utf-16be' ? buffer.swap16() : buffer;
  };
  const pieces: Buffer[] = [];
  let at = 0;
  for (const { start, end, text: piece } of splices.toSorted((a, b) => a.start - b.start)) {
    pieces.push(bytes.subarray(at, byteAt(start)), encoded(piece));
    at = byteAt(end);
  }
  return Buffer.concat([...pieces, bytes.subarray(at)]);
}
