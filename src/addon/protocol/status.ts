import type { Snapshot } from '../../bundlers/modules.ts';
import type { ColorFormat } from '../../color/format.ts';
import type { Axis, Diagnostic, Preset, Theme } from '../../tokens/model.ts';
import { SUMMARY_ELEMENT_ID } from './ids.ts';

const MAX_LISTED_ERRORS = 50;

/** What the toolbar knows of the tokens. */
export interface Summary {
  axes: Axis[];
  presets: Preset[];
  errorCount: number;
  /** The first few. */
  errors: Diagnostic[];
  /** The latest save is broken, and the tokens are from before it. */
  stale: boolean;
}

/** What the preview shows. The toolbar displays this, so the two cannot disagree. */
export interface View {
  /** The toolbar's choices. */
  selected: Theme;
  /** The choices that the story makes in their place. */
  pinned: Theme;
  system: Theme;
  /** What shows. */
  resolved: Theme;
  disabled: boolean;
  colorFormat: ColorFormat;
  colorFormatPinned: boolean;
}

export interface Status extends Summary {
  /** Missing until the preview has loaded. */
  view?: View;
  /** What the preview has found wrong in the Storybook's set-up, each with its remedy. */
  advice?: string[];
}

export function summarize({ data, errors, stale }: Snapshot): Summary {
  return {
    axes: data.axes,
    presets: data.presets,
    errorCount: errors.length,
    errors: errors.slice(0, MAX_LISTED_ERRORS),
    stale: stale.length > 0,
  };
}

/** HTML that hands the summary to the manager before the preview loads. */
export function summaryElement(summary: Summary): string {
  const json = JSON.stringify(summary).replaceAll('<', '\\u003c');
  return `<script type="application/json" id="${SUMMARY_ELEMENT_ID}">${json}</script>`;
}
