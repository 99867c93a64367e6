import React from 'react';
import { scopeMarks } from '../../../src/runtime/internal.ts';
import { typeLabel } from '../../../src/tokens/values.ts';
import { Badge, STABILITY_TONES } from '../frame/Badge.tsx';
import { Icon } from '../frame/Icon.tsx';
import { RolePreview } from '../previews/RolePreview.tsx';
import type { SectionProps } from './Section.tsx';
import { LinkedText } from './TokenLink.tsx';

/** The top of a detail. `scoped` gives the preview the CSS variables of the subject's theme. */
export function Summary({
  system,
  theme,
  catalog,
  token,
  scoped,
}: SectionProps & { scoped: boolean }) {
  const { description, deprecated, stability } = token;
  const marks = scoped ? scopeMarks(system, theme) : undefined;
  return (
    <div className="tks-summary">
      <div className="tks-showcase">
        <div {...marks?.attributes} className={marks?.classes.join(' ')}>
          <RolePreview catalog={catalog} token={token} size="large" />
        </div>
      </div>
      <div className="tks-summary-text">
        <div className="tks-summary-badges">
          <Badge>{typeLabel(token.type)}</Badge>
          <Badge>{token.tier}</Badge>
          {stability !== 'stable' && <Badge tone={STABILITY_TONES[stability]}>{stability}</Badge>}
        </div>
        {description && (
          <div>
            <LinkedText text={description} catalog={catalog} />
          </div>
        )}
        {deprecated && (
          <div className="tks-deprecation">
            <Icon name="warning" />
            <div>
              <strong>Deprecated.</strong>{' '}
              {deprecated !== true && <LinkedText text={deprecated} catalog={catalog} />}
            </div>
          </div>
        )}
      </div>
    </div>
  );
}
