import React, { createElement, useId, useState } from 'react';
import type { Json } from '../../../../data/json.ts';
import { CONTROLS } from './controls.tsx';
import { Controls, Input, Refusal } from './styles.ts';

const SUGGESTIONS = 50;

/** In a low panel, the line below a field may be out of sight. */
const reveal = (element: HTMLElement | null) => element?.scrollIntoView({ block: 'nearest' });

interface FieldProps {
  label: string;
  /** What the text field shows. */
  text: string;
  placeholder?: string;
  /** The type and resolved value for the control beside the text, if it is to have one. */
  control?: { type: string; css: string };
  /** What the text field suggests. */
  suggestions: readonly string[];
  /** Applies a value, or tells why not. */
  onChange: (value: Json) => string | undefined;
}

/** One value. What is typed applies at once if it is valid, and else stays here with the reason. */
export function Field({ label, text, placeholder, control, suggestions, onChange }: FieldProps) {
  const id = useId();
  const [draft, setDraft] = useState<{ typed?: string; refusal?: string; over?: string }>({});
  // A draft that applied gives way to the text that came of it; after that, any new text is an undo or another control's.
  if (draft.typed !== undefined && draft.over === undefined) setDraft({ ...draft, over: text });
  const current = draft.over === undefined || draft.over === text ? draft : {};
  const shown = current.typed ?? text;
  const change = (value: Json, typed?: string) => {
    const refusal = onChange(value);
    setDraft({ typed, refusal, over: refusal ? text : undefined });
  };
  const Control = control && CONTROLS.get(control.type);
  const wanted = shown === text ? '' : shown.replace(/[{}]/g, '').toLowerCase();
  return (
    <>
      <label htmlFor={id}>{label}</label>
      <Controls>
        <Input
          id={id}
          type="text"
          list={`${id}-list`}
          value={shown}
          placeholder={placeholder}
          spellCheck={false}
          autoComplete="off"
          aria-invalid={Boolean(current.refusal)}
          aria-describedby={current.refusal && `${id}-refusal`}
          onChange={({ target }) => change(target.value.trim(), target.value)}
          onBlur={() => current.refusal || setDraft({})}
          onKeyDown={({ key }) => key === 'Escape' && setDraft({})}
        />
        <datalist id={`${id}-list`}>
          {suggestions
            .filter((suggestion) => suggestion.toLowerCase().includes(wanted))
            .slice(0, SUGGESTIONS)
            .map((suggestion) => (
              <option key={suggestion} value={suggestion} />
            ))}
        </datalist>
        {Control &&
          createElement(Control, { label, css: control.css, onChange: (value) => change(value) })}
      </Controls>
      {current.refusal && (
        <Refusal ref={reveal} id={`${id}-refusal`} role="alert">
          {current.refusal}
        </Refusal>
      )}
    </>
  );
}
