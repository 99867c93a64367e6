import React from 'react';
import './Button.css';

export interface ButtonProps extends React.ComponentProps<'button'> {
  /** How much attention the action asks for. */
  variant?: 'primary' | 'secondary' | 'quiet' | 'danger';
}

/** Starts an action. Its height follows the density, and its corners the brand. */
export function Button({ variant = 'primary', ...props }: ButtonProps) {
  return <button type="button" {...props} className="demo-button" data-variant={variant} />;
}
