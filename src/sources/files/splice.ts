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
  if (isBefore) return at;
  // What follows the last ASCII character is of unknown length, up to the line's end.
  const lineEnd = bytes.findIndex((byte, index) => index > at && (byte === 10 || byte === 13));
  if (isAscii(text.charCodeAt(offset - 1))) return at + 1;
  return lineEnd < 0 ? bytes.length : lineEnd;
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
  const first = text.indexOf('\n');
  const isPair = first >= 0 && offsetInFile(first + 1) - offsetInFile(first) === 2;
  const single = first < 0 || bytes.includes(10) ? '\n' : '\r';
  const lineEnd = isPair ? '\r\n' : single;
  const encoded = (piece: string) => {
    const narrowEncoding = guessed && !/[\u0100-\uffff]/.test(piece) ? 'latin1' : 'utf8';
    const buffer = Buffer.from(piece.replaceAll('\n', lineEnd), wide ? 'utf16le' : narrowEncoding);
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
