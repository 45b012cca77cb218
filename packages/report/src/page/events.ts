import type { Event, EventKind } from "../model/events.js";
import type { LiveModel } from "../model/model.js";
import type { Listing } from "../model/securities.js";
import { counted, date, NO_VALUE } from "../format.js";
import { type Html, html } from "./html.js";
import { type Column, securityName, table } from "./parts.js";

export const EVENTS_A_PAGE = 20;

const KINDS: Readonly<Record<EventKind, string>> = {
  action: "Corporate actions",
  change: "Changes between reviews",
  decision: "Decisions",
  notice: "Notices to the committee",
  warning: "Data warnings",
  restatement: "Restatements",
};

/** An empty field lets everything through. */
export interface EventFilter {
  readonly kind?: string;
  readonly index?: string;
  readonly text?: string;
}

/** An event of the data as a whole concerns every index. */
function matches(
  event: Event,
  { kind, index, text = "" }: EventFilter,
  securities: readonly Listing[],
): boolean {
  if ((kind && event.kind !== kind) || (index && (event.index ?? index) !== index)) return false;
  const { id, name, isin } = securities[event.security ?? -1] ?? {};
  const day = event.day === undefined ? "" : date(event.day);
  const all = [day, event.index, event.title, event.detail, id, name, isin].join(" ").toLowerCase();
  return text
    .toLowerCase()
    .split(" ")
    .every((word) => all.includes(word));
}

export function eventList(
  { events, securities }: LiveModel,
  filter?: EventFilter,
  limit = EVENTS_A_PAGE,
): { readonly count: string; readonly rows: Html; readonly hasMore: boolean } {
  const found = filter ? events.filter((event) => matches(event, filter, securities)) : events;
  const columns: Column<Event>[] = [
    { title: "Date", kind: "short", cell: ({ day }) => (day === undefined ? NO_VALUE : date(day)) },
    { title: "Index", kind: "short", cell: ({ index }) => index ?? "All" },
    {
      title: "Event",
      kind: "text",
      cell: ({ kind, title }) =>
        html`${kind !== "action" && html`<span class="tag ${kind}">${kind}</span> `}${title}`,
    },
    {
      title: "Security",
      kind: "text",
      cell: ({ security }) => security !== undefined && securityName(securities[security]!),
    },
    { title: "Details", kind: "text", cell: ({ detail }) => detail },
  ];
  const hasMore = found.length > limit;
  return {
    count: `${hasMore ? `The latest ${limit} of ` : ""}${counted(found.length, "event")}.`,
    rows: html`${found.length > 0 && table("Events", columns, found.slice(0, limit))}`,
    hasMore,
  };
}

/** The list with its filters. */
export function events(model: LiveModel): Html {
  const kinds = Object.entries(KINDS).map(([kind, name]) => {
    const { length } = model.events.filter((event) => event.kind === kind);
    return html`<option value="${kind}">${name} (${length})</option>`;
  });
  const indices = model.factsheets.map(({ id }) => html`<option value="${id}">${id}</option>`);
  const { count, rows, hasMore } = eventList(model);
  return html`<div class="controls">
      <label
        >Kind
        <select name="kind" autocomplete="off">
          <option value="">All</option>
          ${kinds}
        </select></label
      >
      ${
        indices.length > 1 &&
        html`<label
          >Index
          <select name="index" autocomplete="off">
            <option value="">All</option>
            ${indices}
          </select></label
        >`
      }
      <label class="wide"
        >Search events
        <input name="text" type="search" placeholder="Security, date or text" autocomplete="off"
      /></label>
    </div>
    <p class="note" role="status">${count}</p>
    <div class="events">${rows}</div>
    <button type="button" ${!hasMore && "hidden"}>Show more</button>`;
}
