import { INVENTED, topBar, view } from "../page/frame.js";
import { type Content, type Html, html } from "../page/html.js";
import { linkTo } from "../page/parts.js";
import type { Evening } from "./answers.js";

/** The document at `/`. It holds no data, so it needs no token. Its paths are relative, for a proxy's sake. */
export const SHELL: string = html`<!doctype html>
  <html lang="en">
    <head>
      <meta charset="utf-8" />
      <meta name="viewport" content="width=device-width, initial-scale=1" />
      <title>Indexwright</title>
      <link rel="icon" href="data:," />
      <link rel="stylesheet" href="page.css" />
      <script src="page.js" defer></script>
    </head>
    <body>
      ${topBar(false, html`<button type="button" id="sign-out" hidden>Sign out</button>`)}
      <main>
        <header></header>
        <noscript><p class="disclosure">This page needs JavaScript. The API is at openapi.json.</p></noscript>
        <div id="trouble" role="alert"></div>
        <div id="screen"></div>
      </main>
    </body>
  </html>`.text;

export function links({ indices }: Evening): Html {
  return html`<a href="#overview">Evening</a
    >${indices.map(({ id, lastDate }) => lastDate !== undefined && linkTo(id))}
    <a href="#corrections">Corrections</a>`;
}

export function masthead({ entry, invented, levelsOnly }: Evening): Html {
  return html`<h1>Published indices</h1>
    <p class="note">
      From the ledger up to entry ${entry}.${levelsOnly && " Your token is for levels only."}
    </p>
    ${invented && INVENTED}`;
}

/** The field has no name, so no form can ever put the token into a URL. */
export function signIn(wasRefused: boolean): Html {
  return view(
    "sign-in",
    "Sign in",
    html`<form class="sign-in">
      <p>This server needs a token. Whoever runs it can give you one. It is kept until this tab is closed.</p>
      ${wasRefused && html`<p class="disclosure" role="alert">The server does not accept that token.</p>`}
      <div class="controls">
        <label class="wide">Token <input type="password" autocomplete="off" required /></label>
        <button class="primary">Sign in</button>
      </div>
    </form>`,
  );
}

export function problem(text: Content): Html {
  return html`<p class="disclosure">${text}</p>`;
}

export interface DayChoice {
  readonly date: string;
  readonly last?: string;
  readonly series: readonly string[];
  readonly chosen?: string;
  /** Absent for an index that holds no securities. */
  readonly security?: string;
  /** Links to the days on either side. */
  readonly before?: string;
  readonly after?: string;
}

export function dayForm({ date, last, series, chosen, security, before, after }: DayChoice): Html {
  const options = series.map(
    (name) => html`<option value="${name}" ${name === chosen && "selected"}>${name}</option>`,
  );
  return html`<form class="controls">
      <label>Day <input name="date" type="date" value="${date}" max="${last}" required /></label>
      ${
        series.length > 1 &&
        html`<label
          >Series
          <select name="series">
            ${options}
          </select></label
        >`
      }
      ${
        security !== undefined &&
        html`<label class="wide"
          >Why is a security in or out?
          <input name="security" type="search" value="${security}" placeholder="Its id" autocomplete="off"
        /></label>`
      }
      <button class="primary">Show</button>
    </form>
    <p class="steps">
      ${before && html`<a href="${before}" rel="prev">← Day before</a>`}
      ${after && html`<a href="${after}" rel="next">Day after →</a>`}
    </p>`;
}
