import { createHash } from "node:crypto";
import type { Factsheet, LiveModel, Model } from "../model/model.js";
import type { Assets } from "./assets.js";
import { events } from "./events.js";
import { factsheet } from "./factsheet.js";
import { date } from "../format.js";
import { INVENTED, type Tabs, topBar, view } from "./frame.js";
import { Html, html } from "./html.js";
import { overview } from "./overview.js";
import { linkTo } from "./parts.js";
import { reviewBrowser } from "./reviews.js";
import { sources } from "./sources.js";

/** Without a `<`, no text in it can end the element. */
function dataElement({ factsheets, securities, events }: Model): Html {
  const live: LiveModel = {
    factsheets: factsheets.map(({ id, history, reviews, benchmarks, effects }) => ({
      id,
      history,
      reviews,
      benchmarks,
      effects,
    })),
    securities,
    events,
  };
  const json = JSON.stringify(live).replaceAll("<", "\\u003c");
  return new Html(`<script type="application/json" id="model">${json}</script>`);
}

/** Nothing may be fetched, and no script or style may be used but the page's own. */
function policyFor({ script, styles }: Assets): string {
  const own = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  return `default-src 'none'; script-src ${own(script)}; style-src ${own(styles)}; base-uri 'none'; form-action 'none'`;
}

/** It stands above every view, as any of them may be printed alone. */
function masthead({ origin, factsheets }: Model, asOf: string): Html {
  const source = origin.ledger
    ? `Levels as published, from the ledger up to entry ${origin.ledger.entry}.`
    : "Levels as calculated from the input files, not as published.";
  return html`<header>
    <h1>Index report ${asOf}</h1>
    <p class="note">${source}</p>
    ${origin.invented && INVENTED}
    <div class="disclosures">
      ${factsheets.map(({ id, disclosures }) => disclosures.map((text) => html`<p class="disclosure"><b>${id}:</b> ${text}</p>`))}
    </div>
  </header>`;
}

function indexViews(sheet: Factsheet, model: Model): Html {
  const tabs: Tabs = [
    ["index", "Factsheet"],
    ...(sheet.reviews.length > 0 ? [["reviews", "Reviews"] as const] : []),
  ];
  return html`${factsheet(sheet, model, tabs)} ${reviewBrowser(sheet, model.securities, tabs)}`;
}

export function documentText(model: Model, assets: Assets): string {
  const { script, styles } = assets;
  const { factsheets } = model;
  const ends = factsheets.flatMap(({ history }) => history.days.at(-1) ?? []);
  const asOf = ends.length > 0 ? `as of ${date(Math.max(...ends))}` : "";
  return html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="${policyFor(assets)}" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>Index report ${asOf}</title>
        ${new Html(`<style>${styles}</style>`)}
      </head>
      <body>
        ${topBar([
          html`<a href="#overview">Overview</a>`,
          factsheets.map(({ id }) => linkTo(id)),
          html`<a href="#events">Events</a><a href="#sources">Sources</a>`,
        ])}
        <main>
          ${masthead(model, asOf)}
          <noscript
            ><p class="disclosure">
              For the charts, the search and the filters, open this file in a browser.
            </p></noscript
          >
          ${overview(factsheets)} ${factsheets.map((each) => indexViews(each, model))}
          ${view("events", "Events", events(model))} ${sources(model)}
          <footer><a href="#all">All views on one page</a>, to print or search them together.</footer>
        </main>
        ${dataElement(model)} ${new Html(`<script>${script}</script>`)}
      </body>
    </html>`.text;
}
