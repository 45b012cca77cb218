import type { Listing } from "../model/securities.js";
import { signedPercent } from "../format.js";
import { type Content, type Html, html } from "./html.js";
import { hrefOf } from "./routes.js";

export interface Column<Row> {
  readonly title: Content;
  readonly cell: (row: Row) => Content;
  /** By default figures, which are right-aligned. Short text does not wrap. */
  readonly kind?: "text" | "short" | "bar";
  /** Left out on a phone. */
  readonly minor?: boolean;
}

export interface TableOptions {
  /** Rows beyond so many wait behind "Show all". */
  readonly fold?: number;
  /** The last row sums up the others. */
  readonly total?: boolean;
}

/** The first column heads the rows. `label` names the table for screen readers. */
export function table<Row>(
  label: string,
  columns: readonly Column<Row>[],
  rows: readonly Row[],
  { fold = Infinity, total = false }: TableOptions = {},
): Html {
  const classOf = ({ kind, minor }: Column<Row>): string => (kind ?? "figure") + (minor ? " minor" : "");
  const line = (row: Row): Html =>
    html`<tr>
      ${columns.map((column, at) =>
        at === 0
          ? html`<th scope="row" class="${classOf(column)}">${column.cell(row)}</th>`
          : html`<td class="${classOf(column)}">${column.cell(row)}</td>`,
      )}
    </tr>`;
  const head = columns.map((column) => html`<th scope="col" class="${classOf(column)}">${column.title}</th>`);
  const shown = rows.length > fold + 2 ? fold : rows.length;
  const rest = rows.slice(shown);
  return html`<div class="table">
    <div class="scroll">
      <table aria-label="${label}" class="${total && "totalled"}">
        <thead>
          <tr>
            ${head}
          </tr>
        </thead>
        <tbody>
          ${rows.slice(0, shown).map(line)}
        </tbody>
        ${
          rest.length > 0 &&
          html`<tbody class="rest">
            ${rest.map(line)}
          </tbody>`
        }
      </table>
    </div>
    ${rest.length > 0 && html`<details><summary>${rest.length} more</summary></details>`}
  </div>`;
}

/** A titled part of a section. */
export function block(title: string, note: Content, body: Content): Html {
  return html`<div class="block">
    <h3>${title}</h3>
    ${note && html`<p class="note">${note}</p>`}${body}
  </div>`;
}

/** Terms and their values. Those without a value are left out. */
export function facts(entries: readonly (readonly [string, Content])[]): Html {
  const given = entries.filter(([, value]) => value !== undefined && value !== false && value !== "");
  return html`<dl class="facts">
    ${given.map(
      ([term, value]) =>
        html`<div>
          <dt>${term}</dt>
          <dd>${value}</dd>
        </div>`,
    )}
  </dl>`;
}

/** Draws a column's figures as bars on one scale. Those below zero point to the left of an axis. */
export function barsOf(values: readonly number[]): (value: number) => Html {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  const share = (length: number): string => `${(high > low ? (length / (high - low)) * 100 : 0).toFixed(1)}%`;
  // Sizes are attributes of SVG, as the Content-Security-Policy allows no inline style.
  return (value) =>
    html`<svg class="fill" aria-hidden="true">
      <rect
        class="${value < 0 && "loss"}"
        x="${share(Math.min(value, 0) - low)}"
        width="${share(Math.abs(value))}"
      />
      ${low < 0 && html`<line x1="${share(-low)}" x2="${share(-low)}" y1="-5" y2="15" />`}
    </svg>`;
}

/** A return with its sign, which its colour only repeats. */
export function move(fraction: number | undefined): Html {
  const text = signedPercent(fraction);
  return html`<span class="${text.startsWith("+") ? "up" : text.startsWith("−") && "down"}">${text}</span>`;
}

export function securityName({ id, name }: Listing): Html {
  return name === id ? html`<bdi>${id}</bdi>` : html`<bdi>${name}</bdi> <bdi class="id">${id}</bdi>`;
}

export type ChartKind =
  "overview" | "levels" | "drawdowns" | "turnover" | "benchmarks" | "relative" | "effects";

/** The place in which the browser draws a chart. */
export function chart(kind: ChartKind, label: string): Html {
  return html`<div class="chart" data-chart="${kind}" role="group" aria-label="${label}"></div>`;
}

export function linkTo(index: string, text = index): Html {
  return html`<a href="${hrefOf("index", index)}">${text}</a>`;
}
