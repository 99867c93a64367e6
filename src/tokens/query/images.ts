import { unescapeIdent } from '../../text/css-scanner.ts';
import type { Theme, Token, TokenSystem } from '../model.ts';

/** What a token shows: an image that its value holds, one on another site, or a file. */
export interface Image {
  kind: 'data' | 'remote' | 'file';
  address: string;
}

const IMAGE_FILE = /^[^\n<>"]*\.(svg|png|jpe?g|gif|webp|avif|ico)([?#][^\s]*)?$/i;

/** Whether a value as it is written may be an image. It is quick, and errs towards yes. */
export const mayBeImage = (value: unknown): boolean =>
  typeof value === 'string' &&
  /url\(|<svg|data:image|\/\/|\.(svg|png|jpe?g|gif|webp|avif|ico)\b/i.test(value);

/** As an image of its own, markup needs its namespace, and its scripts do not run. */
function svgAddress(markup: string): string {
  const whole = /<svg[^>]*\sxmlns=/.test(markup)
    ? markup
    : markup.replace('<svg', '<svg xmlns="http://www.w3.org/2000/svg"');
  return `data:image/svg+xml,${encodeURIComponent(whole.replace(/\p{Cs}/gu, ''))}`;
}

function decoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}

/** The image that a token's value is, if it is one. */
export function imageIn({
  type,
  raw,
  value,
}: Pick<Token, 'type' | 'raw' | 'value'>): Image | undefined {
  const text = (typeof raw === 'string' ? raw : value).trim();
  const [, inner] = /^url\(\s*([^]*?)\s*\)$/i.exec(text) ?? [];
  const quoted = /^(["'])([^]*)\1$/.exec(inner ?? text)?.[2];
  const address = quoted === undefined ? (inner ?? text) : unescapeIdent(quoted);
  if (/^(<\?xml[^>]*>\s*)?<svg[\s>]/.test(address))
    return { kind: 'data', address: svgAddress(address) };
  // Stylesheets leave characters such as # in these for a later step to escape.
  const markup = /^data:image\/svg\+xml(?:;(?:charset=)?[\w-]+(?<!base64))?,([^]*)$/i.exec(
    address,
  )?.[1];
  if (markup) return { kind: 'data', address: svgAddress(decoded(markup)) };
  if (/^data:image\//i.test(address)) return { kind: 'data', address };
  const isNamed = IMAGE_FILE.test(address);
  if (/^(https?:)?\/\//i.test(address))
    return isNamed || /^(asset|image|icon)$/i.test(type) ? { kind: 'remote', address } : undefined;
  return isNamed && !/^[a-z][a-z\d+.-]+:/i.test(address)
    ? { kind: 'file', address: decoded(address.replace(/[?#].*/, '')) }
    : undefined;
}

/** A file's address starts at the token file that states it, so the two together name it. */
export function imageKey(
  system: TokenSystem,
  token: Token,
  theme: Theme,
  { address }: Image,
): string {
  const source = system.tokenIn(token.aliasChain.at(-1) ?? token.path, theme) ?? token;
  return `${source.file}\n${address}`;
}

/** What a preview of a token's image may load, or else why it has none. Nothing if the token is no image. */
export function imagePreview(
  system: TokenSystem,
  token: Token,
  theme: Theme,
): { source: string } | { problem: string } | undefined {
  const image = mayBeImage(token.value) ? imageIn(token) : undefined;
  if (!image) return undefined;
  const { images, settings } = system.data;
  if (image.kind === 'data' || (image.kind === 'remote' && settings.remoteImages))
    return { source: image.address };
  if (image.kind === 'remote')
    return { problem: 'The image is on another site. To fetch it, set the option "remoteImages".' };
  const source = images?.[imageKey(system, token, theme, image)];
  return source
    ? { source }
    : { problem: `${image.address} is not in the project, or is too large to show.` };
}
