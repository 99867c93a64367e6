import { useContext } from 'react';
import type { ColorFormat } from '../../../src/color/format.ts';
import {
  ColorFormatContext,
  useColorFormat,
  useTokenscopeData,
} from '../../../src/react/internal.ts';

/** The chosen colour format. Without the addon nobody can choose, so values stay as given. */
export function usePrintFormat(): ColorFormat {
  const provided = useContext(ColorFormatContext);
  const chosen = useColorFormat();
  return useTokenscopeData() ? chosen : (provided ?? 'raw');
}
