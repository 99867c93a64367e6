import React from 'react';
import { variesBy } from '../../../../tokens/query.ts';
import { describeTheme } from '../../../../tokens/themes.ts';
import { Empty } from '../../ui/parts.tsx';
import { Banner } from '../Banners.tsx';
import type { PanelState } from '../panel-state.ts';
import { PagedList } from '../rows/PagedList.tsx';
import { Flag, Row } from '../rows/Row.tsx';
import { Swatch } from '../rows/Swatch.tsx';
import { TokenRow } from '../rows/TokenRow.tsx';
import { useReport } from './use-report.ts';

export function StoryTokens({ panel }: { panel: PanelState }) {
  const { report, outline } = useReport();
  if (!report)
    return (
      <Empty title="Waiting for the story">Its tokens show once it renders without an error.</Empty>
    );
  const { used, undefinedVariables, literals, held } = report;
  // Typing a value over an alias makes a primitive of it, which is no fault of the story's.
  const isWrittenPrimitive = (path: string) =>
    (panel.original.tokenIn(path, panel.theme)?.tier ?? 'primitive') === 'primitive';
  // A compiler has put such a token's value into the CSS, so the story may well have used it.
  const symbolOf = (path: string) => panel.original.tokenIn(path, panel.theme)?.symbol;
  return (
    <>
      {Object.keys(held).length > 0 && (
        <Banner>
          This story sets {describeTheme(held)} on an element of its own, so it does not follow the
          toolbar, and its values may differ from those below. If a provider sets it, pass it the
          theme from useTheme().
        </Banner>
      )}
      {used.length === 0 && !literals.some(({ path }) => symbolOf(path)) && (
        <Empty title="This story uses no tokens">
          No rule or inline style of its elements reads a token’s variable.
        </Empty>
      )}
      <PagedList label="Tokens in this story" items={used}>
        {({ id, path, properties, deprecated, primitive }) => (
          <TokenRow
            key={path}
            panel={panel}
            path={path}
            flags={primitive && isWrittenPrimitive(path) && <Flag tone="warning">primitive</Flag>}
            note={[properties.join(', '), deprecated]
              .filter((part) => typeof part === 'string')
              .join(' · ')}
            onPoint={outline(id)}
          />
        )}
      </PagedList>
      <PagedList label="Undefined variables" items={undefinedVariables}>
        {({ id, variable, properties, hasFallback, suggestion }) => (
          <Row
            key={id}
            name={variable}
            swatch={<Swatch token={undefined} />}
            flags={
              <Flag tone={hasFallback ? 'warning' : 'negative'}>
                {hasFallback ? 'undefined, has a fallback' : 'undefined'}
              </Flag>
            }
            value={suggestion && `Did you mean ${suggestion}?`}
            note={properties.join(', ')}
            onPoint={outline(id)}
          />
        )}
      </PagedList>
      <PagedList label="Literal colours" items={literals}>
        {({ id, color, path, properties }) => (
          <Row
            key={id}
            name={color}
            swatch={<Swatch token={{ type: 'color', value: color }} />}
            flags={!symbolOf(path) && <Flag tone="warning">literal</Flag>}
            value={`Same as ${symbolOf(path) ?? path}${variesBy(panel.original, path).length ? ' in this theme' : ''}`}
            note={properties.join(', ')}
            onPoint={outline(id)}
          />
        )}
      </PagedList>
    </>
  );
}
