import { type Content, type Html, html } from "./html.js";
import { anchorOf, hrefOf } from "./routes.js";

/** The views of one index, each with its label. */
export type Tabs = readonly (readonly [view: string, label: string])[];

export interface Heading {
  readonly id: string;
  readonly name?: string;
  readonly disclosures?: readonly string[];
}

/** One view. Its heading takes the focus when a link leads here. */
export function view(name: string, title: string, body: Content): Html {
  return html`<section id="${name}" class="view" data-title="${title}">
    <h2 tabindex="-1">${title}</h2>
    ${body}
  </section>`;
}

/** One of an index's views, under the links to the others. */
export function indexView(current: string, index: Heading, tabs: Tabs, body: Content): Html {
  const { id, name, disclosures = [] } = index;
  const title = `${id}: ${tabs.find(([each]) => each === current)?.[1] ?? current}`;
  const links = tabs.map(
    ([each, label]) =>
      html`<a href="${hrefOf(each, id)}" aria-current="${each === current ? "page" : "false"}">${label}</a>`,
  );
  return html`<section id="${anchorOf(current, id)}" class="view" data-index="${id}" data-title="${title}">
    <h2 tabindex="-1"><bdi>${id}</bdi> <bdi class="subtitle">${name}</bdi></h2>
    ${tabs.length > 1 && html`<nav class="tabs" aria-label="Views of ${id}">${links}</nav>`}
    ${disclosures.map((text) => html`<p class="disclosure">${text}</p>`)} ${body}
  </section>`;
}

/** The bar along the top. */
export function topBar(links: Content, more?: Content): Html {
  return html`<nav class="top" aria-label="Views">
    <span class="brand" aria-hidden="true">Indexwright</span>
    <div class="links">${links}</div>
    ${more}
    <button type="button" id="theme" aria-pressed="false">Dark</button>
  </nav>`;
}

export const INVENTED: Html = html`<p class="disclosure">
  <b>The data is invented.</b> The levels say nothing about any real index.
</p>`;
