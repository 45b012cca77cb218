import { createHash } from "node:crypto";
import type { LiveModel, Model } from "../model/model.js";
import type { Assets } from "./assets.js";
import { events } from "./events.js";
import { factsheet } from "./factsheet.js";
import { date } from "./format.js";
import { Html, html } from "./html.js";
import { overview } from "./overview.js";
import { linkTo } from "./parts.js";
import { sources } from "./sources.js";

/** Without a `<`, no text in it can end the element. */
function dataElement({ factsheets, securities, events }: Model): Html {
  const live: LiveModel = {
    factsheets: factsheets.map(({ id, history, reviews, overlay }) => ({ id, history, reviews, overlay })),
    securities,
    events,
  };
  const json = JSON.stringify(live).replaceAll("<", "\\u003c");
  return new Html(`<script type="application/json" id="model">${json}</script>`);
}

/** Nothing may be fetched, and no script may run but the page's own. */
function policyFor(script: string): string {
  const hash = createHash("sha256").update(script).digest("base64");
  return `default-src 'none'; script-src 'sha256-${hash}'; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'`;
}

function masthead({ origin, factsheets }: Model, asOf: string): Html {
  const source = origin.ledger
    ? `Levels as published, from the ledger up to entry ${origin.ledger.entry}.`
    : "Levels as calculated from the input files, not as published.";
  return html`<header>
    <h1>Index report <span class="subtitle">${asOf}</span></h1>
    <p class="note">${source} <a href="#sources">Sources</a></p>
    ${origin.invented && html`<p class="disclosure"><b>The data is invented.</b> The levels say nothing about any real index.</p>`}
    ${factsheets.map(({ id, disclosures }) => disclosures.map((text) => html`<p class="disclosure"><b>${id}:</b> ${text}</p>`))}
  </header>`;
}

export function documentText(model: Model, { script, styles }: Assets): string {
  const { factsheets } = model;
  const ends = factsheets.flatMap(({ history }) => history.days.at(-1) ?? []);
  const asOf = ends.length > 0 ? `as of ${date(Math.max(...ends))}` : "";
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policyFor(script)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Index report ${asOf}</title>
        ${new Html(`<style>${styles}</style>`)}
      </head>
      <body>
        <nav aria-label="Sections">
          <div class="links">
            <a href="#overview">Overview</a>${factsheets.map(({ id }) => linkTo(id))}
            <a href="#events">Events</a><a href="#sources">Sources</a>
          </div>
          <button type="button" id="theme" aria-pressed="false">Dark</button>
        </nav>
        <main>
          ${masthead(model, asOf)}
          <noscript
            ><p class="disclosure">
              For the charts, the search and the filters, open this file in a browser.
            </p></noscript
          >
          ${overview(factsheets)} ${factsheets.map((each) => factsheet(each, model))} ${events(model)}
          ${sources(model)}
        </main>
        ${dataElement(model)} ${new Html(`<script>${script}</script>`)}
      </body>
    </html>`.text;
}
