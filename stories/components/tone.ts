export const TONES = ['accent', 'success', 'warning', 'danger'] as const;
export type Tone = (typeof TONES)[number];
