import React from 'react';
import { codeName } from '../../src/tokens/values.ts';
import { keyOf, type ShownToken } from '../data/catalog.ts';
import type { StyleWithVariables } from '../ui/previews/preview-props.ts';
import { Preview } from '../ui/previews/Preview.tsx';
import type { Page, ShowcaseProps, Subject } from '../ui/showcase/showcase-props.ts';
import { Showcase } from '../ui/showcase/Showcase.tsx';
import { selectionProps } from '../ui/showcase/TokenItems.tsx';
import { ValueText } from '../ui/values/ValueText.tsx';
import { columnsFor, inRampOrder, isNumbered, rampPages, rampsOf, stepOf } from './ramps.ts';
import css from './palette.css?inline';

export type ColorPaletteProps = ShowcaseProps;

const SUBJECT: Subject = {
  name: 'ColorPalette',
  styles: css,
  types: ['color'],
  order: inRampOrder,
  paginate: rampPages,
};

function Step({ page, token }: { page: Page; token: ShownToken }) {
  const { catalog, open } = page;
  const { step } = stepOf(token);
  const label = step === '$root' ? 'root' : step;
  return (
    <li className="tks-step" title={codeName(token)} {...selectionProps(page, token)}>
      <Preview catalog={catalog} token={token} />
      {open ? (
        <button
          type="button"
          className="tks-open tks-step-name"
          aria-label={token.deprecated ? `${token.path}, deprecated` : token.path}
          data-deprecated={token.deprecated ? '' : undefined}
          onClick={() => open(token)}
        >
          {label}
        </button>
      ) : (
        <span className="tks-step-name">{label}</span>
      )}
      <ValueText token={token} />
    </li>
  );
}

function Ramps({ page }: { page: Page }) {
  const ramps = rampsOf(page.tokens);
  const style: StyleWithVariables = { '--tks-columns': `${columnsFor(ramps)}` };
  return (
    <div className="tks-ramps" style={style}>
      {ramps.map((ramp) => (
        <div key={ramp.name} className="tks-ramp" data-numbered={isNumbered(ramp) || undefined}>
          {ramp.name && <div className="tks-ramp-name">{ramp.name}</div>}
          <ul aria-label={ramp.name || undefined}>
            {ramp.tokens.map((token) => (
              <Step key={keyOf(token)} page={page} token={token} />
            ))}
          </ul>
        </div>
      ))}
    </div>
  );
}

/**
 * Colours as ramps: one line for each group.
 *
 * @example
 * <ColorPalette filter="palette" />
 */
export function ColorPalette(props: ColorPaletteProps) {
  return (
    <Showcase subject={SUBJECT} props={props}>
      {(page) => <Ramps page={page} />}
    </Showcase>
  );
}
