import { Tokenizer } from 'htmlparser2';
import type { Excerpt } from './scanning.ts';

export interface Element {
  name: string;
  attributes: { name: Excerpt; value: Excerpt }[];
  /** The text up to the next tag, which for a script or a stylesheet is all of it. */
  content: Excerpt;
}

const nothing = () => {};

/** The opening tags of some markup, and its text. The tokenizer gives offsets, and needs no valid document. */
export function elementsOf(markup: string): { elements: Element[]; texts: Excerpt[] } {
  const elements: Element[] = [];
  const texts: Excerpt[] = [];
  const excerpt = (start: number, end: number) => ({ text: markup.slice(start, end), start });
  const tokenizer = new Tokenizer(
    { decodeEntities: false, recognizeSelfClosing: true },
    {
      onopentagname: (start, end) =>
        elements.push({
          name: markup.slice(start, end),
          attributes: [],
          content: excerpt(end, end),
        }),
      onattribname: (start, end) =>
        elements.at(-1)?.attributes.push({ name: excerpt(start, end), value: excerpt(end, end) }),
      onattribdata(start, end) {
        const attribute = elements.at(-1)?.attributes.at(-1);
        if (attribute) attribute.value = excerpt(start, end);
      },
      onopentagend(end) {
        const element = elements.at(-1);
        if (element) element.content = excerpt(end + 1, end + 1);
      },
      ontext(start, end) {
        const element = elements.at(-1);
        if (element?.content.start === start) element.content = excerpt(start, end);
        if (element?.content.start !== start || !/^(script|style)$/i.test(element.name))
          texts.push(excerpt(start, end));
      },
      onattribend: nothing,
      onattribentity: nothing,
      oncdata: nothing,
      onclosetag: nothing,
      oncomment: nothing,
      ondeclaration: nothing,
      onend: nothing,
      onprocessinginstruction: nothing,
      onselfclosingtag: nothing,
      ontextentity: nothing,
    },
  );
  tokenizer.write(markup);
  tokenizer.end();
  return { elements, texts };
}
