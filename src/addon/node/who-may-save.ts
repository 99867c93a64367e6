import type { IncomingMessage } from 'node:http';
import { isIP } from 'node:net';
import type { TokenscopeConfig } from '../../sources/index.ts';

type Request = Pick<IncomingMessage, 'headers'> & {
  socket: { remoteAddress?: string; localAddress?: string };
};

const hostOf = (address: string | undefined) =>
  URL.canParse(address ?? '') ? new URL(address ?? '') : undefined;

/** Whether a page of this Storybook sent it. Another site's form cannot send JSON, and its script has another origin. */
export function isOwnPage({ headers }: Request): boolean {
  const site = headers['sec-fetch-site'];
  const hosts: unknown[] = [headers.host, headers['x-forwarded-host']];
  const isSameOrigin =
    site === undefined
      ? hosts.includes(hostOf(headers.origin)?.host ?? '')
      : site === 'same-origin';
  return isSameOrigin && (headers['content-type']?.startsWith('application/json') ?? false);
}

export function isLocal({
  headers,
  socket: { remoteAddress = '', localAddress },
}: Request): boolean {
  const isHere = /^(::ffff:)?127\.|^::1$/.test(remoteAddress) || remoteAddress === localAddress;
  // A tunnel or a proxy on this machine brings requests from anywhere.
  const isPassedOn = Object.keys(headers).some((name) =>
    /^(forwarded|via|x-forwarded-|x-real-ip)/.test(name),
  );
  // Anyone can point a name of theirs at this machine, and their page is then of the same origin.
  const name = hostOf(`http://${headers.host}`)?.hostname.replace(/^\[|\]$/g, '') ?? '';
  return isHere && !isPassedOn && (/(^|\.)localhost$/.test(name) || isIP(name) > 0);
}

/** Why a request may not write, or see what a write would do. */
export function whyNotSave(
  request: Request,
  save: TokenscopeConfig['save'] = 'local',
): string | undefined {
  if (save === false)
    return 'The option "save" turns saving off in this project. Export the edits instead.';
  if (save === 'anywhere' || isLocal(request)) return undefined;
  return 'Only a browser on the machine that runs Storybook may save, at localhost. Export the edits, or set the option "save" to "anywhere".';
}
