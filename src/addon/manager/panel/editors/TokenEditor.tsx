import React, { useEffect, useRef, useSyncExternalStore } from 'react';
import { Button } from 'storybook/internal/components';
import { dig, isJsonObject, type Json, replaceAt } from '../../../../data/json.ts';
import type { Theme, Token, TokenSystem } from '../../../../tokens/model.ts';
import {
  definitionIn,
  inlinedFrom,
  tokenIn,
  tokensIn,
  withoutMappings,
} from '../../../../tokens/query.ts';
import { spaceOf } from '../../../../tokens/themes.ts';
import { asReference, languageOfSymbol, render, typeNamed } from '../../../../tokens/values.ts';
import {
  definitionAt,
  editKey,
  type EditSession,
  themesOf,
  whyRefused,
  withEdits,
} from '../../../../editor/internal.ts';
import { Field } from './Field.tsx';
import { Controls, Form, Note } from './styles.ts';

interface TokenEditorProps {
  /** Without edits. */
  system: TokenSystem;
  path: string;
  theme: Theme;
  session: EditSession;
}

/** Gives the current gesture. The native `change` event ends one: a drag, or a run of typing. */
function useGesture() {
  const root = useRef<HTMLDivElement>(null);
  const gesture = useRef({});
  useEffect(() => {
    const element = root.current;
    const end = () => (gesture.current = {});
    element?.addEventListener('change', end);
    element?.addEventListener('focusout', end);
    return () => {
      element?.removeEventListener('change', end);
      element?.removeEventListener('focusout', end);
    };
  }, []);
  return { root, gesture };
}

/** A composite to change one part of. As written, it keeps the aliases in its other parts. */
function composite(written: Json, token: Token): Json {
  const partsOf = (value: Json) =>
    typeNamed(token.type)
      .parts?.(value)
      .map(({ keys }) => keys.join())
      .join(';');
  const isSameShape =
    (isJsonObject(written) || Array.isArray(written)) && partsOf(written) === partsOf(token.raw);
  return isSameShape ? written : token.raw;
}

/** Changes one token, in the definition that wins in `theme`. */
export function TokenEditor({ system, path, theme, session }: TokenEditorProps) {
  const { edits } = useSyncExternalStore(session.subscribe, session.get);
  const { root, gesture } = useGesture();
  const original = definitionAt(system, path, theme);
  const edit = original && edits.find((other) => editKey(other) === editKey(original));
  const edited = withEdits(system, edits);
  const token = tokenIn(edited, path, theme);
  const definition = definitionIn(edited, path, theme)?.definition;
  if (!original) return <Note ref={root}>This theme has no such token.</Note>;

  const apply = (value: Json) => {
    const next = { ...original, value };
    const refusal = whyRefused(system, session.get().edits, next, theme);
    if (!refusal) session.put(next, gesture.current);
    return refusal;
  };
  const pathsOf = (type: string | undefined) =>
    withoutMappings(system, tokensIn(system, theme))
      .filter((other) => other.type === type && other.path !== path)
      .map((other) => other.path);
  const aliasesOf = (type: string) => pathsOf(type).map((other) => `{${other}}`);
  const type = token?.type ?? definition?.type ?? 'string';
  const written = edit?.value ?? (definition?.dialect ? (token?.raw ?? '') : original.value);
  const parts = (token && typeNamed(type).parts?.(token.raw)) ?? [];
  const inlined = inlinedFrom(system, path);
  const scope = spaceOf(system).describe(themesOf(system, original));

  return (
    <Form ref={root} role="group" aria-label={`Edit ${path}`}>
      {parts.length === 0 && (
        <Field
          label="Value"
          text={token?.value ?? ''}
          control={{ type, css: token?.value ?? '' }}
          suggestions={[]}
          onChange={apply}
        />
      )}
      {token &&
        parts.map(({ name, type: partType, keys }) => {
          const whole = composite(written, token);
          const alias = asReference(dig(whole, keys));
          const css = render(partType, token.raw, undefined, keys).value;
          return (
            <Field
              key={name}
              label={name}
              text={alias?.into.length === 0 ? `{${alias.path}}` : css}
              control={{ type: partType, css }}
              suggestions={aliasesOf(partType)}
              onChange={(value) => apply(replaceAt(whole, keys, value))}
            />
          );
        })}
      <Field
        label="Alias of"
        text={token?.tier === 'derived' ? '' : (token?.aliasChain[0] ?? '')}
        placeholder="another token"
        suggestions={pathsOf(type)}
        onChange={(value) =>
          apply(
            value && typeof value === 'string'
              ? `{${value.replace(/^\{|\}$/g, '')}}`
              : (token?.raw ?? ''),
          )
        }
      />
      {token?.symbol && !inlined && (
        <Note style={{ gridColumn: 2 }}>
          {languageOfSymbol(token.symbol)} puts the value of {token.symbol} into the CSS when it
          compiles, so an edit reaches its aliases in the token pages, and no story or computed
          value. Change the file to see those.
        </Note>
      )}
      {inlined && (
        <Note style={{ gridColumn: 2 }}>
          Tailwind copies this value into its utilities, so an edit does not reach them.
          {inlined.length > 0 && ` To change them, edit ${inlined.join(' or ')}.`}
        </Note>
      )}
      <Controls style={{ gridColumn: 2 }}>
        <Note>Applies{scope || ' in every theme'}.</Note>
        {edit && (
          <Button ariaLabel={`Reset ${path}`} onClick={() => session.remove(edit)}>
            Reset
          </Button>
        )}
      </Controls>
    </Form>
  );
}
