import { isUtf8 } from 'node:buffer';

export interface Decoded {
  text: string;
  /** The bytes are not Unicode and carry no mark, so their encoding is a guess. */
  guessed: boolean;
  /** Turns an offset in `text` into one that counts the byte-order mark and each `\r`, as the file does. */
  offsetInFile: (offset: number) => number;
}

export function wideEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  // Without a mark, UTF-16 still shows: every token file starts with an ASCII character.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return 'utf-16le';
  if ((first === 0xfe && second === 0xff) || (first === 0 && second)) return 'utf-16be';
  return undefined;
}

/** Windows-1252 from 0x80 to 0x9f, which TextDecoder in some Node versions reads as Latin-1. */
const WINDOWS_1252 = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';

/** One stray byte must not garble the rest, so each run that is valid UTF-8 is read as that. */
function decodeMixed(bytes: Buffer): string {
  return bytes.toString('latin1').replace(/[\x80-\xff]+/g, (run) => {
    const piece = Buffer.from(run, 'latin1');
    if (isUtf8(piece)) return piece.toString();
    return run.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
  });
}

/** The text of a file, however it was saved: without a byte-order mark, and with `\n` line ends. */
export function decode(bytes: Buffer): Decoded {
  const wide = wideEncoding(bytes);
  const guessed = !wide && !isUtf8(bytes);
  const narrow = () => (guessed ? decodeMixed(bytes) : bytes.toString());
  const whole = wide ? new TextDecoder(wide, { ignoreBOM: true }).decode(bytes) : narrow();
  const unmarked = whole.replace(/^\ufeff+/, '');
  const offsetInFile = (offset: number) => {
    let at = offset;
    for (
      let pair = unmarked.indexOf('\r\n');
      pair >= 0 && pair < at;
      pair = unmarked.indexOf('\r\n', pair + 2)
    )
      at++;
    return at + whole.length - unmarked.length;
  };
  return {
    text: unmarked.includes('\r') ? unmarked.replace(/\r\n?/g, '\n') : unmarked,
    guessed,
    offsetInFile,
  };
}
