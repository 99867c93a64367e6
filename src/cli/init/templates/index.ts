import { basic } from './basic.ts';
import { shadcn } from './shadcn.ts';
import type { Template } from './template.ts';
import { themes } from './themes.ts';

export const TEMPLATES = { basic, themes, shadcn } satisfies Record<string, Template>;

export type TemplateName = keyof typeof TEMPLATES;
