import type { ShownToken } from '../../data/catalog.ts';

const PURPOSES = {
  radius: { type: 'dimension', name: /radius|radii|corner|\brounded/i },
  fontSize: { type: 'dimension', name: /(?:font|text|typography).*size/i },
  opacity: { type: 'number', name: /opacit|alpha/i },
  lineHeight: { type: 'number', name: /line.?height|leading/i },
};

/** DTCG has no type for these, so only a token's presenter or its name tells what it is for. */
export function isFor(purpose: keyof typeof PURPOSES, token: ShownToken): boolean {
  const { type, name } = PURPOSES[purpose];
  return token.type === type && name.test(token.presenter ?? token.path);
}
