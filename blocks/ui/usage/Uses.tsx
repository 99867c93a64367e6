import React, { type ReactNode, useMemo, useState } from 'react';
import { groupBy } from '../../../src/data/collections.ts';
import { countedOnPage } from '../../../src/text/count.ts';
import type { StoryUse, TokenUse } from '../../../src/tokens/query.ts';
import { type KnownUsage, useUsage } from '../../data/use-usage.ts';
import { Badge } from '../frame/Badge.tsx';
import { Breakable } from '../frame/Breakable.tsx';
import { Section, type SectionProps } from '../sheet/Section.tsx';
import { TokenLink } from '../sheet/TokenLink.tsx';
import { PlaceLink, StoryLink } from './links.tsx';

const FIRST_ROWS = 6;
const MORE_ROWS = 100;
const MOST_LINES = 8;

function Rows<Item>({
  label,
  items,
  children,
}: {
  label: string;
  items: Item[];
  children: (item: Item) => ReactNode;
}) {
  const [count, setCount] = useState(FIRST_ROWS);
  const more = Math.min(items.length - count, MORE_ROWS);
  if (items.length === 0) return null;
  return (
    <div>
      <div className="tks-uses-label tks-muted">{label}</div>
      <ul className="tks-uses-list" aria-label={label}>
        {items.slice(0, count).map(children)}
      </ul>
      {more > 0 && (
        <button type="button" className="tks-button" onClick={() => setCount(count + more)}>
          Show {more} more
        </button>
      )}
    </div>
  );
}

function Route({ via, possible }: Pick<TokenUse, 'via' | 'possible'>) {
  return (
    <>
      {via !== undefined && (
        <span className="tks-uses-via">
          <span className="tks-muted">via</span> <TokenLink path={via} />
        </span>
      )}
      {possible && <Badge>possibly</Badge>}
    </>
  );
}

/** Uses that have a heading and a route in common, in the order in which they come. */
const grouped = <Use extends TokenUse | StoryUse>(
  uses: Use[],
  headingOf: (use: Use) => string | undefined,
) => [...groupBy(uses, (use) => JSON.stringify([headingOf(use), use.via, use.possible]))];

/** The files and the stories that use a token, directly or through others. */
export function Uses({ known, path }: { known: KnownUsage; path: string }) {
  const { usage, source } = known;
  const { places, stories, isGlobal } = useMemo(
    () => ({
      places: usage.placesOf(path),
      stories: usage.storiesOf([path]),
      isGlobal: usage.isGlobal([path]),
    }),
    [usage, path],
  );
  if (places.length === 0)
    return <div className="tks-muted">No code uses it, or a token that leads to it.</div>;
  const { filterSidebar } = source;
  return (
    <div className="tks-uses">
      <Rows
        label={countedOnPage(new Set(places.map(({ file }) => file)).size, 'file')}
        items={grouped(places, ({ file }) => file)}
      >
        {([key, [first, ...others]]) => (
          <li key={key}>
            <span className="tks-uses-place tks-mono">
              <PlaceLink known={known} place={first}>
                <Breakable text={`${first.file}:${first.line}`} />
              </PlaceLink>
              {[...new Map(others.map((place) => [place.line, place])).values()]
                .filter(({ line }) => line !== first.line)
                .slice(0, MOST_LINES)
                .map((place) => (
                  <PlaceLink key={place.line} known={known} place={place}>
                    line {place.line}
                  </PlaceLink>
                ))}
              {others.length > MOST_LINES && (
                <span className="tks-muted">{others.length + 1} in all</span>
              )}
            </span>
            <Route {...first} />
          </li>
        )}
      </Rows>
      {(stories.length > 0 || isGlobal) && (
        <div>
          <Rows
            label={countedOnPage(stories.length, 'story')}
            items={grouped(stories, ({ title }) => title)}
          >
            {([key, own]) => (
              <li key={key}>
                <span className="tks-uses-title">{own[0].title}</span>
                {own.map((story) => (
                  <StoryLink key={story.id} known={known} story={story} />
                ))}
                <Route {...own[0]} />
              </li>
            )}
          </Rows>
          {isGlobal && (
            <div className="tks-uses-global tks-muted">
              Global styles use it, so any story may show it.
            </div>
          )}
          {filterSidebar && stories.length > 0 && (
            <button type="button" className="tks-button" onClick={() => filterSidebar(path)}>
              Show only these in the sidebar
            </button>
          )}
        </div>
      )}
    </div>
  );
}

export const PENDING = {
  loading: 'Searching the code…',
  failed: 'The search of the code did not load. Storybook’s terminal may say why.',
};

/** The section of a token's detail. */
export function UsedBy({ token }: SectionProps) {
  const { status, known } = useUsage();
  if (status === 'off') return null;
  return (
    <Section title="Used in">
      {known ? (
        <Uses known={known} path={token.path} />
      ) : (
        <div className="tks-muted">{PENDING[status === 'failed' ? status : 'loading']}</div>
      )}
    </Section>
  );
}
