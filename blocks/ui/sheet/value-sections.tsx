import React from 'react';
import { COLOR_FORMATS } from '../../../src/color/format.ts';
import { toolSnippets } from '../../../src/emit/index.ts';
import { ColorFormatContext } from '../../../src/react/internal.ts';
import { cssVar } from '../../../src/text/css-text.ts';
import { partTargets } from '../../../src/tokens/query.ts';
import { languageOfSymbol, partsOf, referenceTo } from '../../../src/tokens/values.ts';
import { CopyButton } from '../controls/CopyButton.tsx';
import { EditorLink } from '../controls/EditorLink.tsx';
import { Breakable } from '../frame/Breakable.tsx';
import { Icon } from '../frame/Icon.tsx';
import { usePrintFormat } from '../values/use-print-format.ts';
import { ValueText } from '../values/ValueText.tsx';
import { Fact, Section, type SectionProps } from './Section.tsx';
import { TokenLink } from './TokenLink.tsx';

function Target({ path }: { path: string | undefined }) {
  if (path === undefined) return null;
  return (
    <span className="tks-target">
      <Icon name="arrow" />
      <TokenLink path={path} />
    </span>
  );
}

function File({ name }: { name: string }) {
  return (
    <span className="tks-file">
      <Breakable text={name} />
    </span>
  );
}

export function Values({ token, theme }: SectionProps) {
  const chosen = usePrintFormat();
  return (
    <Section title="Value">
      <dl className="tks-facts">
        {token.type === 'color' ? (
          COLOR_FORMATS.map((format) => (
            <Fact key={format} label={format} current={format === chosen}>
              <ColorFormatContext.Provider value={format}>
                <ValueText token={token} />
              </ColorFormatContext.Provider>
            </Fact>
          ))
        ) : (
          <Fact label="CSS">
            <ValueText token={token} />
          </Fact>
        )}
        <Fact label="file">
          <EditorLink
            target={{ path: token.path, theme }}
            name={token.file}
            otherwise={<File name={token.file} />}
          >
            <Breakable text={token.file} />
          </EditorLink>
        </Fact>
      </dl>
    </Section>
  );
}

export function Parts({ system, theme, token }: SectionProps) {
  const parts = partsOf(token);
  if (!parts.length) return null;
  const targets = partTargets(system, token, theme);
  return (
    <Section title="Parts">
      <dl className="tks-facts">
        {parts.map(({ name, type, value }) => (
          <Fact key={name} label={name}>
            <ValueText token={{ ...token, type, value, raw: value }} chip />
            <Target path={targets.get(name)} />
          </Fact>
        ))}
      </dl>
    </Section>
  );
}

/** A section per axis that matters to the token, with the other axes as they are. */
export function Contexts({ system, theme, catalog, token }: SectionProps) {
  const varying = catalog.variesBy(token);
  return system.axes
    .filter(({ name }) => varying.includes(name))
    .map(({ name, contexts }) => {
      const variants = contexts.map((context) => ({
        context,
        there: catalog.inContexts(token, { [name]: context }),
      }));
      const oneFile = variants.every(({ there }) => there?.file === token.file);
      // It matters only beside other contexts of another axis.
      if (
        oneFile &&
        varying.length > 1 &&
        variants.every(({ there }) => there?.value === token.value)
      )
        return null;
      return (
        <Section key={name} title={`By ${name}`}>
          <dl className="tks-facts">
            {variants.map(({ context, there }) => (
              <Fact key={context} label={context} current={context === theme[name]}>
                <ValueText token={there} chip />
                <Target path={there?.aliasChain[0]} />
                {!oneFile && there?.file && <File name={there.file} />}
              </Fact>
            ))}
          </dl>
          {oneFile && (
            <div className="tks-file">
              All from <Breakable text={token.file} />
            </div>
          )}
        </Section>
      );
    });
}

export function HowToUse({ system, token }: SectionProps) {
  const partUses = partsOf(token).flatMap(({ name, variable }) =>
    variable ? [{ label: name, text: cssVar(variable) }] : [],
  );
  const { symbol } = token;
  const inStyles = symbol
    ? [{ label: languageOfSymbol(symbol), text: symbol }]
    : [{ label: 'CSS', text: referenceTo(token) }, ...partUses, ...toolSnippets(system, token)];
  const uses = [
    ...inStyles,
    { label: 'alias', text: `{${token.path}}` },
    { label: 'hook', text: `useToken(${JSON.stringify(token.path)})` },
  ];
  return (
    <Section title="Usage">
      <dl className="tks-facts" data-usage="">
        {uses.map(({ label, text }) => (
          <Fact key={label} label={label}>
            <CopyButton text={text} isName>
              {text}
            </CopyButton>
          </Fact>
        ))}
      </dl>
    </Section>
  );
}
