import React from 'react';
import { ThemeScope, ThemeSelect, ThemeToggle, useTheme, useToken } from 'tokenscope/react';
import { Badge } from '../components/Badge.tsx';
import { Button } from '../components/Button.tsx';
import { Card } from '../components/Card.tsx';
import './AppShell.css';

const VISITS = [32, 41, 38, 56, 49, 64, 58, 77, 71, 86, 80, 98];

/** Stands for a chart library, which wants a colour's value rather than a variable. */
function Visits() {
  const { value } = useToken('color.accent.$root');
  return (
    <svg viewBox="0 0 240 200" role="img" aria-label="Weekly visits, tripled in twelve weeks">
      {VISITS.map((count, week) => (
        <rect
          key={week}
          x={week * 20 + 2}
          y={200 - 2 * count}
          width="16"
          height={2 * count}
          rx="3"
          fill={value}
        />
      ))}
    </svg>
  );
}

function Appearance() {
  const { presets, set, reset, resolvedTheme } = useTheme();
  return (
    <Card
      title="Appearance"
      description="These controls and the toolbar move each other."
      badge={<Badge>{resolvedTheme}</Badge>}
      actions={
        <Button variant="quiet" onClick={reset}>
          Reset
        </Button>
      }
    >
      <div className="demo-shell-fields">
        <ThemeSelect axis="mode" />
        <ThemeSelect axis="contrast" />
        <ThemeSelect axis="density" />
      </div>
      <div className="demo-shell-presets">
        {presets.map(({ name }) => (
          <Button key={name} variant="secondary" onClick={() => set(name)}>
            {name}
          </Button>
        ))}
      </div>
    </Card>
  );
}

/** An app's frame, built with `tokenscope/react`. It needs no provider or decorator in Storybook. */
export function AppShell() {
  return (
    <div className="demo-shell">
      <header className="demo-shell-header">
        <strong>Field Notes</strong>
        <ThemeSelect axis="brand" hideLabel />
        <ThemeToggle />
      </header>
      <main>
        <h1>Overview</h1>
        <Card
          title="Visits"
          description="The last twelve weeks."
          badge={<Badge tone="success">+206%</Badge>}
        >
          <Visits />
        </Card>
        <Appearance />
        <ThemeScope invert surface className="demo-shell-banner">
          <p>
            <strong>Your draft is ready.</strong> This banner always takes the opposite scheme.
          </p>
          <Button>Publish</Button>
        </ThemeScope>
      </main>
    </div>
  );
}
