import type { Origin } from "../model/input.js";
import type { Factsheet, Model } from "../model/model.js";
import { date } from "../format.js";
import { view } from "./frame.js";
import { type Html, html } from "./html.js";
import { block, type Column, facts, table } from "./parts.js";

const INPUTS: readonly Column<NonNullable<Origin["inputs"]>[number]>[] = [
  { title: "File", kind: "text", cell: ({ file }) => file },
  { title: "Table", kind: "short", minor: true, cell: (input) => input.table },
  { title: "SHA-256", kind: "text", cell: ({ sha256 }) => html`<code>${sha256}</code>` },
];

const DEFINITIONS = [
  [
    "Return",
    "The last published level over the first, less 1. Annualised, it is the compound yearly rate, for a history of a year or more.",
  ],
  ["Volatility", "The sample standard deviation of the log returns from one level to the next, times √252."],
  ["Drawdown", "The fall from the highest level so far."],
  ["Calendar year", "From the last level of the year before, or from the first level of the series."],
  ["Relative return", "(1 + own return) ÷ (1 + the other's) − 1, over the days on which both have a level."],
  ["Tracking error", "The sample standard deviation of the differences in their log returns, times √252."],
  [
    "Contribution",
    "The sum of a security's daily contributions in index points. As a return, over the level at the start.",
  ],
] as const;

function parameters({ id, methods }: Factsheet): Html[] {
  return methods.map(
    ({ from, params }) =>
      html`<details>
        <summary>${id}${from !== undefined && `, from ${date(from)}`}</summary>
        <pre>${JSON.stringify(params, undefined, 2)}</pre>
      </details>`,
  );
}

export function sources({ origin, factsheets }: Model): Html {
  const { ledger, versions = {}, inputs = [] } = origin;
  return view(
    "sources",
    "Sources",
    html`${facts([
        ["Made from", ledger ? `The ledger, up to entry ${ledger.entry}` : "A calculation"],
        ["Data", origin.invented && "Invented"],
        ...Object.entries(versions),
        ["Hash of that entry", ledger && html`<code>${ledger.hash}</code>`],
      ])}
      ${inputs.length > 0 && block("Input files", false, table("Input files", INPUTS, inputs, { fold: 20 }))}
      <div class="parameters">
        ${block("Parameters", "With the defaults filled in.", factsheets.map(parameters))}
      </div>
      ${block("Definitions", false, html`<div class="definitions">${facts(DEFINITIONS)}</div>`)}`,
  );
}
