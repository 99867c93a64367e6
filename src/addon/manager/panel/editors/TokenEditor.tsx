import React, { useEffect, useRef, useState, useSyncExternalStore } from 'react';
import { Button } from 'storybook/internal/components';
import { dig, type Json, replaceAt } from '../../../../data/json.ts';
import {
  compositeToEdit,
  definitionAt,
  editAt,
  editKey,
  mergeEdits,
  type EditSession,
  whyRefused,
  withEdits,
} from '../../../../editor/internal.ts';
import type { Theme, TokenSystem } from '../../../../tokens/model.ts';
import {
  compiledFrom,
  definitionIn,
  inlinedFrom,
  tokensIn,
  withoutMappings,
} from '../../../../tokens/query.ts';
import {
  asReference,
  isPackageFile,
  languageOfSymbol,
  render,
  typeNamed,
} from '../../../../tokens/values.ts';
import { Field } from './Field.tsx';
import { followersOf, followersText, type Reach, reachesOf, targetOf } from './reach.ts';
import { Controls, Form, Note, Select } from './styles.ts';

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

const TO_TARGET = 'target';

/** Changes one token in the themes that the user chooses, or the token that it points to. */
export function TokenEditor({ system, path: own, theme, session }: TokenEditorProps) {
  const { edits } = useSyncExternalStore(session.subscribe, session.get);
  const { root, gesture } = useGesture();
  const [chosen, choose] = useState<string>();
  const ownDefinition = definitionAt(system, own, theme);
  const target = ownDefinition && targetOf(system, ownDefinition, theme);
  const isOnTarget = target && chosen === TO_TARGET;
  const path = isOnTarget ? target.path : own;
  const original = definitionAt(system, path, theme);
  if (!original || !ownDefinition) return <Note ref={root}>This theme has no such token.</Note>;

  const edit = editAt(system, edits, path, theme);
  const edited = withEdits(system, edits);
  const token = edited.tokenIn(path, theme);
  const definition = definitionIn(edited, path, theme)?.definition;
  const isOfLibrary = isPackageFile(system.tokenIn(path, theme)?.file ?? '');
  const source = isOfLibrary && compiledFrom(system, path, theme);
  const reaches = reachesOf(system, ownDefinition, theme);
  const offered = isOnTarget ? reachesOf(system, original, theme) : reaches;
  const keysOf = ({ editsFor }: Reach) => new Set(editsFor(null).map(editKey));
  const fitting = offered.filter(
    ({ editsFor }) => !edit || editKey(editsFor(null)[0]) === editKey(edit),
  );
  const reach = fitting.find(({ label }) => label === chosen) ?? fitting[0] ?? offered[0];
  const others = () => session.get().edits.filter((other) => !keysOf(reach).has(editKey(other)));

  const applyIn = ({ editsFor }: Reach, value: Json) => {
    const [shown, ...more] = editsFor(value);
    const kept = mergeEdits(others(), more);
    const refusal = whyRefused(system, kept, shown, theme);
    // An edit that is changed keeps its place in the list.
    const base = editsFor === reach.editsFor ? session.get().edits : others();
    if (!refusal) session.replace(mergeEdits(base, [shown, ...more]), gesture.current);
    return refusal;
  };
  const apply = (value: Json) => applyIn(reach, value);
  function move(label: string) {
    const next = reaches.find((one) => one.label === label);
    const refusal = next && edit && !isOnTarget ? applyIn(next, edit.value) : undefined;
    if (refusal) session.showProblem(refusal);
    else choose(label);
  }
  const pathsOf = (type: string | undefined) =>
    withoutMappings(system, tokensIn(system, theme))
      .filter((other) => other.type === type && other.path !== path)
      .map((other) => other.path);
  const aliasesOf = (type: string) => pathsOf(type).map((other) => `{${other}}`);
  const type = token?.type ?? definition?.type ?? 'string';
  const written = edit?.value ?? (definition?.dialect ? (token?.raw ?? '') : original.value);
  const parts = (token && typeNamed(type).parts?.(token.raw)) ?? [];
  const inlined = inlinedFrom(system, path);
  const followers = followersOf(edited, path, theme);

  return (
    <Form ref={root} role="group" aria-label={`Edit ${own}`}>
      <span aria-hidden>Applies</span>
      <Controls>
        <Select
          aria-label="Applies"
          style={{ fontFamily: 'inherit' }}
          value={isOnTarget ? TO_TARGET : reach.label}
          onChange={(event) => move(event.target.value)}
        >
          {reaches.map(({ label }) => (
            <option key={label}>{label}</option>
          ))}
          {target && <option value={TO_TARGET}>{target.label}</option>}
        </Select>
        <Note>
          {isOnTarget && `${reach.label}. `}
          {followersText(followers, Boolean(token?.symbol) && !inlined)}
        </Note>
        {edit && (
          <Button ariaLabel={`Reset ${path}`} onClick={() => session.replace(others())}>
            Reset
          </Button>
        )}
      </Controls>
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
          const whole = compositeToEdit(written, token);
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
          value. Save it to see those.
        </Note>
      )}
      {source && (
        <Note style={{ gridColumn: 2 }}>
          It has the value of {source.symbol}. An edit shows wherever this custom property is read,
          and a save sets {source.symbol}, which also changes what is computed from it.
        </Note>
      )}
      {inlined && (
        <Note style={{ gridColumn: 2 }}>
          Tailwind copies this value into its utilities, so an edit does not reach them.
          {inlined.length > 0 && ` To change them, edit ${inlined.join(' or ')}.`}
        </Note>
      )}
    </Form>
  );
}
