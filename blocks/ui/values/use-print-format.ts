import { useContext } from 'react';
import type { ColorFormat } from '../../../src/color/format.ts';
import {
  ColorFormatContext,
  TokenscopeDataContext,
  useColorFormat,
  useProvided,
} from '../../../src/react/internal.ts';

/** The chosen colour format. Without the addon nobody can choose, so values stay as given. */
export function usePrintFormat(): ColorFormat {
  const provided = useContext(ColorFormatContext);
  const chosen = useColorFormat();
  const hasSystem = useProvided(TokenscopeDataContext, 'system', Boolean);
  return hasSystem ? chosen : (provided ?? 'raw');
}
