import { createContext } from 'react';

/** Has a screen reader say something, through the live region of the block around. */
export const AnnounceContext = createContext<(message: string) => void>(() => {});
