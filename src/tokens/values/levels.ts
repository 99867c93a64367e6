import type { Stability, Tier } from '../model.ts';

export const TIERS = ['primitive', 'semantic', 'derived'] as const satisfies Tier[];
export const STABILITIES = ['stable', 'wip', 'experimental'] as const satisfies Stability[];
