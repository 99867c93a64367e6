import React, { StrictMode, Suspense, useEffect, useState } from 'react';
import {
  ForceTheme,
  ThemeProvider,
  ThemeScope,
  ThemeScript,
  ThemeSelect,
  ThemeToggle,
  useTheme,
  useToken,
} from '../../../src/react/index.ts';
import { createThemeStore, createThemeTokens } from '../../../src/runtime/index.ts';

function Probe({ id }) {
  const { theme, resolvedTheme, forcedTheme = '-' } = useTheme();
  return <p id={id}>{`${theme} ${resolvedTheme} ${forcedTheme}`}</p>;
}

function Link({ id }) {
  return (
    <p id={id} className="link">
      {useToken('link').value}
    </p>
  );
}

function Controlled() {
  const [value, setValue] = useState({ theme: 'light' });
  const [locked, setLocked] = useState(true);
  const [asked, setAsked] = useState([]);
  const onChange = (next) => {
    setAsked([...asked, next.theme]);
    if (!locked) setValue(next);
  };
  return (
    <ThemeProvider value={value} onChange={onChange}>
      <Probe id="page" />
      <ThemeToggle />
      <button onClick={() => setLocked(false)}>Unlock</button>
      <output>{asked.join()}</output>
    </ThemeProvider>
  );
}

function Forced() {
  const [forced, setForced] = useState({ theme: 'light' });
  return (
    <ThemeProvider forced={forced}>
      <Probe id="page" />
      <ThemeSelect />
      <ThemeToggle />
      <button onClick={() => setForced(undefined)}>Release</button>
    </ThemeProvider>
  );
}

function DarkOnMount() {
  const { setTheme } = useTheme();
  useEffect(() => setTheme('dark'), [setTheme]);
  return <Probe id="page" />;
}

function Removable() {
  const [shown, setShown] = useState(true);
  return (
    <>
      {shown && (
        <ThemeProvider>
          <DarkOnMount />
        </ThemeProvider>
      )}
      <button onClick={() => setShown(false)}>Remove</button>
    </>
  );
}

/** Renders whatever the test last passed to `window.show`. */
function Driven({ render }) {
  const [props, setProps] = useState({});
  useEffect(() => void (window.show = setProps), []);
  return render(props);
}

function Override() {
  const { store } = useTheme();
  return <button onClick={() => store.override({ accent: '#ff0000' })}>Override</button>;
}

// React 18 has no Activity.
const { Activity } = { ...React };

const SCENES = {
  props: ({ nonce }) => (
    <Driven
      render={({ adapter, force, ...props }) => (
        <ThemeProvider
          nonce={nonce}
          {...(adapter && { storage: { ...window.adapters[adapter] } })}
          {...props}
        >
          <Probe id="page" />
          <ThemeToggle />
          {force?.map((theme, index) => (
            <ForceTheme key={index} axes={{ theme }} />
          ))}
        </ThemeProvider>
      )}
    />
  ),
  poster: ({ nonce }) => (
    <ThemeProvider nonce={nonce}>
      <ThemeScript />
      <Driven render={({ left }) => !left && <ForceTheme axes={{ theme: 'Light' }} />} />
      <Probe id="page" />
      <ThemeToggle />
    </ThemeProvider>
  ),
  // The plain element stands for the ForceTheme of a page that has not hydrated yet.
  layout: ({ nonce }) => (
    <ThemeProvider nonce={nonce}>
      <ThemeScript />
      <ForceTheme axes={{ theme: 'light' }} />
      <meta name="tokenscope-forced" content="theme=dark" />
      <Probe id="page" />
      <ThemeToggle />
    </ThemeProvider>
  ),
  activity: ({ nonce, tokens }) => (
    <Driven
      render={({ shown = 'first' }) =>
        ['first', 'second'].map((id) => (
          <Activity key={id} mode={id === shown ? 'visible' : 'hidden'}>
            <ThemeProvider nonce={nonce} axes={tokens.system.axes} tokens={tokens} storage="memory">
              <ThemeToggle />
              <Override />
              <Link id={id} />
            </ThemeProvider>
          </Activity>
        ))
      }
    />
  ),
  choices: ({ nonce, tokens }) => {
    const axes = tokens.system.axes.map((axis) => ({
      ...axis,
      system: { dark: '(prefers-color-scheme: dark)' },
      labels: { dark: 'Night' },
      descriptions: { dark: 'Easy on the eyes' },
    }));
    return (
      <ThemeProvider nonce={nonce} axes={axes}>
        <ThemeToggle />
        <ThemeSelect label="Some" choices={['dark', 'light']} />
        <ThemeSelect label="Colours" swatches={['link', 'var(--accent)']} />
      </ThemeProvider>
    );
  },
  plain: ({ nonce }) => (
    <ThemeProvider nonce={nonce}>
      <ThemeScript />
      <ThemeSelect />
      <ThemeToggle />
      <Suspense>
        <Probe id="page" />
      </Suspense>
      <ThemeScope invert surface id="inverse">
        <Probe id="inverted" />
      </ThemeScope>
    </ThemeProvider>
  ),
  controlled: () => <Controlled />,
  forced: () => <Forced />,
  removable: () => <Removable />,
  nested: ({ nonce }) => (
    <ThemeProvider nonce={nonce}>
      <Probe id="page" />
      <ThemeToggle label="Outer" />
      <ThemeProvider>
        <Probe id="inner" />
        <ThemeToggle label="Inner" />
      </ThemeProvider>
    </ThemeProvider>
  ),
  store: ({ nonce, store }) => (
    <ThemeProvider nonce={nonce} store={store}>
      <Probe id="page" />
      <ThemeToggle />
    </ThemeProvider>
  ),
  tokens: ({ nonce, tokens }) => (
    <ThemeProvider nonce={nonce} axes={tokens.system.axes} tokens={tokens}>
      <ThemeToggle />
      <Link id="page" />
      <ThemeScope tokens={{ accent: '#ff0000' }}>
        <Link id="scoped" />
        <ThemeScope invert>
          <Link id="deeper" />
        </ThemeScope>
        <ThemeScope tokens={{ gap: '8px' }}>
          <Link id="stacked" />
        </ThemeScope>
      </ThemeScope>
    </ThemeProvider>
  ),
};

export function createApp({ scene, nonce, data }) {
  const Scene = SCENES[scene];
  const store = scene === 'store' ? createThemeStore() : undefined;
  return (
    <StrictMode>
      <Scene nonce={nonce} store={store} tokens={createThemeTokens(data)} />
    </StrictMode>
  );
}
