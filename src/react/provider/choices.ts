import {
  type Changes,
  type Choices,
  createUserChoices,
  isSameState,
  type PlannedAxis,
  stateFor,
  type ThemeStoreOptions,
  validChoices,
} from '../../runtime/internal.ts';
import type { Theme } from '../../tokens/model.ts';

export interface ChoiceProps extends Pick<
  ThemeStoreOptions,
  'initial' | 'storage' | 'storageKey' | 'onChange'
> {
  value?: Changes | null;
  /** The theme around a nested provider, which each axis follows until it is chosen. */
  inherited?: Theme;
}

/** All adapters count as one kind, since an inline one is a new object at each render. */
const kindOf = ({ storage }: ChoiceProps) => typeof storage === 'object' || storage;

/**
 * A provider's choices: its `value`, then the user's own, then the theme that it inherits. They
 * outlast any one store. `take` gives them the props of a new render.
 */
export function createProviderChoices(
  first: ChoiceProps,
): Choices & { take(props: ChoiceProps): void } {
  let props = first;
  let user: Choices;
  /** The choices as the server knows them. */
  let known: Changes;
  /** What the user has chosen here. */
  let chosen: Changes;
  let axes = (): PlannedAxis[] => [];
  let notify: (() => void) | undefined;
  let disconnect: (() => void) | undefined;

  const storage = () => props.storage ?? (first.value ? 'memory' : 'local');
  const value = (onUnknown?: (error: unknown) => void) =>
    validChoices(axes(), props.value, onUnknown);
  const layers = () => [value(), ...user.layers(), { ...props.inherited }];

  function startAfresh(): void {
    known = { ...props.initial };
    chosen = {};
    user = createUserChoices(props.storageKey, known);
  }

  function connectUser(): void {
    disconnect?.();
    disconnect = notify && user.connect(axes, notify, storage());
  }

  /** Only what the parent has accepted is stored. */
  function storeValue(): void {
    if (notify && props.value)
      user.choose(value((error) => console.warn('<ThemeProvider value>', error)));
  }

  function learnInitial(before: ChoiceProps['initial']): void {
    for (const name in { ...before, ...props.initial }) {
      const choice = props.initial?.[name];
      // A first answer, which the server was still working on when the user chose, is the older.
      if (choice === before?.[name] || (!before?.[name] && chosen[name])) continue;
      known[name] = choice;
      // In local storage, it lets the next load start right before the server answers.
      if (storage() === 'local') user.choose(validChoices(axes(), { [name]: choice }));
    }
  }

  startAfresh();
  return {
    layers,
    choose(changes) {
      const before = stateFor(axes(), layers()).selected;
      const asked = stateFor(axes(), [{ ...before, ...changes }, { ...props.inherited }]).selected;
      const own = { ...changes };
      for (const name in value()) delete own[name];
      chosen = { ...chosen, ...own };
      user.choose(own);
      if (!isSameState(asked, before)) props.onChange?.(asked);
    },
    connect(axesNow, onChange) {
      axes = axesNow;
      notify = onChange;
      connectUser();
      storeValue();
      return () => {
        disconnect?.();
        notify = disconnect = undefined;
      };
    },
    take(next) {
      const previous = props;
      props = next;
      // Another place holds other choices, so the provider starts again, as if it had just mounted.
      const hasMoved = next.storageKey !== previous.storageKey || kindOf(next) !== kindOf(previous);
      if (hasMoved) startAfresh();
      else learnInitial(previous.initial);
      if (hasMoved || next.storage !== previous.storage) connectUser();
      if (hasMoved || !isSameState(next.value, previous.value)) storeValue();
      notify?.();
    },
  };
}
