import { useSyncExternalStore } from 'react';
import { useTokenscopeData } from '../../src/react/internal.ts';
import { getAmbient } from '../../src/runtime/internal.ts';
import type { UsageState } from '../../src/tokens/model.ts';
import { usageOf } from '../../src/tokens/query.ts';

const OFF: UsageState = { status: 'off' };
const NOWHERE = { subscribe: () => () => {}, get: () => OFF };

/** Where the project's tokens are used. Only Storybook knows, and it finds out when this is first called. */
export function useUsage() {
  const system = useTokenscopeData();
  const { usage: source } = getAmbient();
  const { subscribe, get } = source ?? NOWHERE;
  const { status, report } = useSyncExternalStore(subscribe, get, NOWHERE.get);
  const known = system && source && report && { source, report, usage: usageOf(system, report) };
  return { status, known };
}

export type KnownUsage = NonNullable<ReturnType<typeof useUsage>['known']>;
