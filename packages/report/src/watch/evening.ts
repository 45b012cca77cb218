import { counted, moment, NO_VALUE, signed } from "../format.js";
import { view } from "../page/frame.js";
import { type Content, type Html, html } from "../page/html.js";
import { block, type Column, linkTo, move, table } from "../page/parts.js";
import { hrefOf } from "../page/routes.js";
import type { Evening, Hold, IndexState, SeriesState } from "./answers.js";

const STOPPED = { held: "Held", refused: "Refused", waiting: "Waiting" };

function needsAttention({ stoppage, behind }: IndexState): boolean {
  return stoppage !== undefined || behind === true;
}

function state({ stoppage, behind, ended, nextDate }: IndexState): Html {
  if (stoppage) return html`<span class="tag alarm">${STOPPED[stoppage.status]}</span>`;
  if (ended) return html`<span class="tag">Ended</span>`;
  if (!behind) return html`<span class="tag fine">Up to date</span>`;
  return html`<span class="tag warning">Behind</span> <span class="id minor">${nextDate} is due</span>`;
}

function summary(indices: readonly IndexState[]): string {
  const count = (word: string, is: (index: IndexState) => boolean | undefined): string[] => {
    const { length } = indices.filter(is);
    return length > 0 ? [`${length} ${word}`] : [];
  };
  const parts = [
    ...count("up to date", (each) => !needsAttention(each) && !each.ended),
    ...Object.keys(STOPPED).flatMap((status) => count(status, ({ stoppage }) => stoppage?.status === status)),
    ...count("behind", ({ stoppage, behind }) => !stoppage && behind),
    ...count("ended", ({ stoppage, ended }) => !stoppage && ended),
  ];
  return `${counted(indices.length, "index", "indices")}: ${parts.join(", ")}.`;
}

function hold({ date, id, problem, cause, file, row, effect }: Hold): Html {
  const place = file !== undefined && ` See ${file}${row === undefined ? "" : `, row ${row}`}.`;
  const outcome =
    effect && ` It adds ${signed(effect.points)} points to ${effect.series}, which would be ${effect.level}.`;
  return html`<p>
      <b><bdi>${id}</bdi> on ${date}.</b> ${problem}${outcome}
    </p>
    <p class="note">${cause}${place}</p>`;
}

/** Why an index has not gone on, if it has not. */
export function stopped(index: IndexState): Content {
  if (!index.stoppage) return false;
  const { holds = [], message, recordedAt } = index.stoppage;
  const text = message !== undefined && html`<p class="lines">${message}</p>`;
  return html`<article class="card alarm">
    <h4>
      ${state(index)}
      <bdi>${index.id}</bdi> ${recordedAt && html`<span class="id">since ${moment(recordedAt)}</span>`}
    </h4>
    ${holds.map(hold)}
    ${
      text && holds.length > 0
        ? html`<details>
            <summary>What to do</summary>
            ${text}
          </details>`
        : text
    }
  </article>`;
}

export function allWithdrawn(id: string): Html {
  return html`<p class="disclosure">
    All days of <bdi>${id}</bdi> are <a href="${hrefOf("corrections", id)}">withdrawn</a>.
  </p>`;
}

interface Row {
  readonly index: IndexState;
  /** Absent if the index has no level yet. */
  readonly series?: SeriesState;
  readonly isFirst: boolean;
}

function levels({ indices, levelsOnly }: Evening): Html {
  const rows = indices.flatMap((index): Row[] =>
    index.series.length > 0
      ? index.series.map((series, at) => ({ index, series, isFirst: at === 0 }))
      : [{ index, isFirst: true }],
  );
  const name = ({ index: { id, name }, series, isFirst }: Row): Html =>
    html`${series ? linkTo(id, series.name) : id}
      <span class="id">${series?.currency}</span>
      ${isFirst && html`<bdi class="id under minor">${name}</bdi>`}`;
  const day = ({ index, series }: Row): Content => {
    if (series?.date === undefined) return NO_VALUE;
    const href = hrefOf("day", index.id, { date: series.date, series: series.name });
    return levelsOnly ? series.date : html`<a href="${href}">${series.date}</a>`;
  };
  const level = ({ series }: Row): Html =>
    html`<b>${series?.level ?? NO_VALUE}</b>
      ${series?.status === "estimated" && html`<span class="id under">estimated</span>`}
      <span class="id under" data-intraday="${series?.name}" data-after="${series?.date}"></span>`;
  const change = ({ series: { level, previous } = { name: "" } }: Row): Content =>
    move(previous && Number(previous.level) > 0 ? Number(level) / Number(previous.level) - 1 : undefined);
  const columns: Column<Row>[] = [
    { title: "Series", kind: "text", cell: name },
    { title: "Last day", kind: "short", cell: day },
    { title: "Level", cell: level },
    { title: "Move", cell: change },
    { title: "State", kind: "short", cell: ({ index }) => state(index) },
  ];
  return html`<div class="levels">${table("Last levels", columns, rows)}</div>`;
}

/** The page's first view. `coming` is what lies ahead. */
export function evening(given: Evening, coming: Content): Html {
  const { indices, withdrawn } = given;
  if (indices.length === 0)
    return view("overview", "This evening", [
      withdrawn.map(allWithdrawn),
      html`<p>Nothing is published. New days appear here by themselves.</p>`,
    ]);
  return view("overview", "This evening", [
    html`<p class="summary">${summary(indices)}</p>`,
    indices.map(stopped),
    withdrawn.map(allWithdrawn),
    block("Last levels", false, levels(given)),
    indices.map(({ id, disclosures = [] }) =>
      disclosures.map((text) => html`<p class="disclosure"><b>${id}:</b> ${text}</p>`),
    ),
    coming,
  ]);
}
