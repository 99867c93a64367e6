import type { TokenData, TokenSystem } from '../../tokens/model.ts';
import { createSystem } from '../../tokens/system.ts';

/** A system of data that is not finished. It is made of a copy, since a system remembers its data as it is now. */
export const systemSoFar = (data: TokenData): TokenSystem => createSystem({ ...data });
