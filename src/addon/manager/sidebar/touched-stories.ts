import type { Observable } from '../../../data/observable.ts';
import type { UsageState } from '../../../tokens/model.ts';
import { type StoryUse, usageOf } from '../../../tokens/query.ts';
import { createSystem } from '../../../tokens/system.ts';
import type { DataFeed } from '../edits/data-feed.ts';

export interface Feeds {
  tokens: DataFeed;
  usage: Observable<UsageState>;
}

/**
 * Tells `show` the stories that some tokens touch, whenever those, the tokens or the code change.
 * With no tokens to ask about, it listens to nothing, so nothing is indexed. The function that it
 * returns takes the paths.
 */
export function followStories(
  { tokens, usage }: Feeds,
  show: (stories: StoryUse[] | undefined) => void,
) {
  let asked: readonly string[] = [];
  let stops: (() => void)[] = [];
  function update(): void {
    const [data, { report }] = [tokens.get(), usage.get()];
    show(
      asked.length && data && report
        ? usageOf(createSystem(data), report).storiesOf(asked)
        : undefined,
    );
  }
  return (paths: readonly string[]): void => {
    // Dragging a picker makes many edits of one token.
    if (JSON.stringify(paths) === JSON.stringify(asked)) return;
    asked = paths;
    if (paths.length === 0) for (const stop of stops.splice(0)) stop();
    else if (stops.length === 0) stops = [tokens.subscribe(update), usage.subscribe(update)];
    update();
  };
}
