import React from 'react';
import './Card.css';

export interface CardProps {
  title: string;
  description?: string;
  /** Sits beside the title. */
  badge?: React.ReactNode;
  /** Buttons for the footer. */
  actions?: React.ReactNode;
  /** Tops the card with the brand's gradient. */
  cover?: boolean;
  children?: React.ReactNode;
}

/** One subject and its actions, on a raised surface. */
export function Card({ title, description, badge, actions, cover, children }: CardProps) {
  return (
    <article className="demo-card">
      {cover && <div className="demo-card-cover" />}
      <div className="demo-card-body">
        <header>
          <h2>{title}</h2>
          {badge}
          {description && <p>{description}</p>}
        </header>
        {children}
      </div>
      {actions && <footer>{actions}</footer>}
    </article>
  );
}
