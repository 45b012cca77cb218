import type { ExplainedDay, ExplainedSeries } from "@indexwright/results";
import { counted, fixed, measure, NO_VALUE, percent, titleOf } from "../format.js";
import { type Content, type Html, html } from "../page/html.js";
import { barsOf, block, type Column, facts, move, securityName, table } from "../page/parts.js";
import { hrefOf } from "../page/routes.js";
import type { Explanation, Position } from "./answers.js";

const PLACES = 4;
const PARTS = ["price", "currency", "distributions"] as const;

const points = (value: number | undefined): string => fixed(value, PLACES, "+");
const figure = (text: string): string => measure(Number(text));

function headline(
  { series, level, status, divisor, previous, move: change }: ExplainedSeries,
  day: ExplainedDay,
): Html {
  const before = Number(previous?.level);
  return html`<div class="headline">
    ${facts([
      [`${series} on ${day.date}`, level ?? "No level"],
      ["Move, unrounded", change !== undefined && before > 0 && move(change / before)],
      ["Divisor", divisor !== undefined && figure(divisor)],
      [
        "Status",
        status === "estimated" ? "Estimated" : day.phase === "backtest" ? "Backtest" : level && "Published",
      ],
    ])}
  </div>`;
}

interface Part {
  readonly name: string;
  readonly value: number;
  readonly formula?: string;
}

function whatMoved({
  previous,
  move: change,
  contributions,
  effects,
  unexplained,
}: ExplainedSeries): Content {
  if (!previous || change === undefined) return false;
  const parts: Part[] = [
    ...(contributions.length > 0 ? PARTS : []).map((part) => ({
      name: titleOf(part),
      value: contributions.reduce((total, each) => total + each[part], 0),
    })),
    ...effects
      .filter((each) => each.formula ?? Number(each.points.toFixed(PLACES)))
      .map(({ name, points: value, formula }) => ({ name, value, formula })),
    ...(unexplained === undefined ? [] : [{ name: "Not explained", value: unexplained }]),
    { name: "Move", value: change },
  ];
  const bar = barsOf(parts.map(({ value }) => value));
  const columns: Column<Part>[] = [
    {
      title: "Source",
      kind: "text",
      cell: ({ name, formula }) => html`${name} <span class="id under">${formula}</span>`,
    },
    { title: "", kind: "bar", cell: ({ value }) => bar(value) },
    { title: "Points", cell: ({ value }) => points(value) },
  ];
  const title = "What moved the level";
  const note = `From ${fixed(Number(previous.level), PLACES)} on ${previous.date}, before rounding.`;
  return block(title, note, table(title, columns, parts, { total: true }));
}

function holdings({ series, contributions }: ExplainedSeries, all: readonly Position[], link: Link): Content {
  const rows = all.filter((each) => each.series === series).sort((a, b) => b.weight - a.weight);
  const totals = new Map(contributions.map(({ id, total }) => [id, total]));
  const bar = barsOf([...totals.values()]);
  const columns: Column<Position>[] = [
    { title: "Security", kind: "text", cell: ({ id }) => link(id) },
    {
      title: "Price",
      minor: true,
      cell: ({ price, currency }) => html`${figure(price)} <span class="id">${currency}</span>`,
    },
    { title: "Rate", minor: true, cell: ({ fx }) => measure(Number(fx), 6) },
    { title: "Shares", minor: true, cell: ({ shares }) => measure(Number(shares), 7) },
    { title: "Weight", cell: ({ weight }) => percent(weight) },
    { title: "Points", cell: ({ id }) => points(totals.get(id)) },
    { title: "", kind: "bar", minor: true, cell: ({ id }) => bar(totals.get(id) ?? 0) },
  ];
  const note = `${counted(rows.length, "security", "securities")} at the close, before any change after it. A name leads to its reason for being in.`;
  return (
    rows.length > 0 &&
    block(
      "Holdings",
      note,
      html`<div class="holdings">${table("Holdings", columns, rows, { fold: 15 })}</div>`,
    )
  );
}

function adjustments({ adjustments: rows }: ExplainedSeries, link: Link): Content {
  const columns: Column<(typeof rows)[number]>[] = [
    {
      title: "Of",
      kind: "text",
      cell: ({ id, formula }) =>
        html`${id === undefined ? "Divisor" : link(id)} <span class="id under">${formula}</span>`,
    },
    {
      title: "Cause",
      kind: "text",
      cell: ({ type, time }) => html`${titleOf(type)} <span class="id">${time}</span>`,
    },
    { title: "Before", minor: true, cell: ({ before }) => figure(before) },
    { title: "After", cell: ({ after }) => figure(after) },
  ];
  const title = "Changes to shares and divisor";
  return (
    rows.length > 0 &&
    block(title, "Before the open or after the close.", table(title, columns, rows, { fold: 10 }))
  );
}

function remarks(
  { index, selections, changes = [], decisions, notes }: ExplainedDay,
  { ignored }: ExplainedSeries,
): Content {
  const lines: (readonly [what: string, id: string | undefined, text: Content])[] = [
    ...selections.map(({ selectionDate: review, adjustmentDate, members }) => {
      const text = `${counted(members.length, "member")}, from the close of ${adjustmentDate}`;
      return [
        "selection",
        undefined,
        html`<a href="${hrefOf("reviews", index, { review })}">${text}</a>`,
      ] as const;
    }),
    ...changes.map(({ type, id, message }) => [type, id, message] as const),
    ...decisions.map(
      ({ type, id, reason, approvedBy }) => [type, id, `${reason} (approved by ${approvedBy})`] as const,
    ),
    ...ignored.map(({ type, id, reason }) => [type, id, `It leaves this series alone: ${reason}`] as const),
    ...notes.map(({ kind, id, message }) => [kind, id, message] as const),
  ];
  const columns: Column<(typeof lines)[number]>[] = [
    { title: "Event", kind: "text", cell: ([what]) => titleOf(what) },
    { title: "Security", kind: "text", cell: ([, id]) => id ?? NO_VALUE },
    { title: "Details", kind: "text", cell: ([, , text]) => text },
  ];
  return (
    lines.length > 0 &&
    block("Also on this day", false, table("Also on this day", columns, lines, { fold: 10 }))
  );
}

function leftAsPublished({ index, forward }: Explanation): Content {
  const differences = forward?.levels.map(
    ({ series, date, published = "none", corrected = "none" }) =>
      ` ${series} on ${date} stays at ${published}, and the corrected data gives ${corrected}.`,
  );
  return (
    forward &&
    html`<p class="disclosure">
      A <a href="${hrefOf("corrections", index)}">forward correction</a> concerns this day.${differences}
    </p>`
  );
}

type Link = (id: string) => Html;

/** One series on one day. `reason` tells of the security that was asked for. */
export function day(
  explained: Explanation,
  close: readonly Position[],
  wanted: string | undefined,
  reason: Content,
): Content {
  const { index, date, noLevel } = explained;
  const series = explained.series.find((each) => each.series === wanted) ?? explained.series[0];
  const names = new Map(close.map(({ id, name }) => [id, name]));
  const link: Link = (id) =>
    html`<a href="${hrefOf("day", index, { date, series: wanted ?? "", security: id })}"
      >${securityName({ id, name: names.get(id) ?? id })}</a
    >`;
  return [
    noLevel !== undefined && html`<p class="disclosure">There is no level on ${date}. ${noLevel}</p>`,
    reason,
    leftAsPublished(explained),
    series && [
      headline(series, explained),
      whatMoved(series),
      holdings(series, close, link),
      adjustments(series, link),
      remarks(explained, series),
    ],
  ];
}
