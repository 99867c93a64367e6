import React, { useId } from 'react';
import './TextField.css';

export interface TextFieldProps extends React.ComponentProps<'input'> {
  label: string;
  hint?: string;
  /** Marks the field as invalid, and takes the place of the hint. */
  error?: string;
}

/** One line of text, with its label. */
export function TextField({ label, hint, error, ...props }: TextFieldProps) {
  const id = useId();
  const note = error || hint;
  return (
    <div className="demo-field">
      <label htmlFor={id}>{label}</label>
      <input
        {...props}
        id={id}
        aria-invalid={Boolean(error)}
        aria-describedby={note ? `${id}-note` : undefined}
      />
      {note && <small id={`${id}-note`}>{note}</small>}
    </div>
  );
}
