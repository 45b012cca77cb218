import type { Model } from "../../model/model.js";
import { events } from "../../page/events.js";
import { factsheet } from "../../page/factsheet.js";
import { indexView, type Tabs, view } from "../../page/frame.js";
import { type Content, type Html, html } from "../../page/html.js";
import { reviewBrowser } from "../../page/reviews.js";
import { hrefOf, type Route } from "../../page/routes.js";
import type { Correction, Evening, Explanation, IndexState, Notice, Position } from "../../watch/answers.js";
import { comingActions, comingReviews } from "../../watch/coming.js";
import { corrections } from "../../watch/corrections.js";
import { day } from "../../watch/day.js";
import { allWithdrawn, evening as eveningView, stopped } from "../../watch/evening.js";
import { security } from "../../watch/security.js";
import { dayForm, problem } from "../../watch/shell.js";
import { type Client, Refusal } from "./client.js";

/** A view's markup, and what its charts and controls work on. */
export interface Screen {
  readonly markup: Html;
  readonly model?: Model;
}

const TABS: Tabs = [
  ["index", "Factsheet"],
  ["day", "Holdings"],
  ["reviews", "Reviews"],
  ["events", "Events"],
  ["corrections", "Corrections"],
];

/** Long enough for answers that are kept, so that the view does not flicker. */
const PATIENCE_MS = 100;

function pathOf(index: string, part: string, query: Route["query"] = {}): string {
  return `api/indices/${encodeURIComponent(index)}/${part}?${new URLSearchParams(query).toString()}`;
}

/** A refusal of this one question is shown in its answer's place. Any other fault concerns the whole page. */
function asProblem(error: unknown): Html {
  const isOwn = error instanceof Refusal && ![0, 401, 429, 502, 503, 504].includes(error.status);
  if (isOwn) return problem(error.message);
  throw error;
}

async function comingOf(indices: readonly IndexState[], client: Client): Promise<Content> {
  const notices: Notice[] = [];
  const gaps: Content[] = [];
  for (const { id } of indices.filter(({ lastDate, ended }) => lastDate !== undefined && !ended)) {
    try {
      notices.push(...(await client.all<Notice>(pathOf(id, "notices"), "rows")));
    } catch (error) {
      gaps.push(
        html`<p class="note">The notices of ${id} cannot be read.</p>
          ${asProblem(error)}`,
      );
    }
  }
  return [comingReviews(indices, notices), comingActions(notices, gaps)];
}

/** Notices are replayed, one index after another, and a new level or a hold must not wait for them. */
async function* overview(evening: Evening, client: Client): AsyncGenerator<Screen> {
  const { indices, levelsOnly } = evening;
  const screen = (coming: Content): Screen => ({ markup: eveningView(evening, coming) });
  if (levelsOnly) {
    yield screen(comingReviews(indices, []));
    return;
  }
  const coming = comingOf(indices, client);
  const patience = new Promise((resolve) => setTimeout(resolve, PATIENCE_MS));
  if (!(await Promise.race([coming.catch(() => undefined), patience])))
    yield screen([comingReviews(indices, []), html`<p class="note">Reading the coming actions…</p>`]);
  yield screen(await coming);
}

async function historyOf(ids: readonly string[], client: Client): Promise<Html> {
  const all: Correction[] = [];
  for (const id of ids) all.push(...(await client.all<Correction>(pathOf(id, "history"), "events")));
  return corrections(all);
}

async function dayOf(index: IndexState, query: Route["query"], client: Client): Promise<Content> {
  const { id, series, lastDate: last } = index;
  const date = query.date || (last ?? "");
  const link = (other: string | undefined): string | undefined =>
    other && hrefOf("day", id, { ...query, date: other });
  const choice = { date, last, series: series.map(({ name }) => name), chosen: query.series };
  try {
    const explained = await client.get<Explanation>(pathOf(id, "explain", { date }));
    const basket =
      explained.noLevel === undefined
        ? await client.all<Position>(pathOf(id, "close", { date }), "rows").catch(asProblem)
        : [];
    const [close, gap] = Array.isArray(basket) ? [basket] : [[], basket];
    const from = new URLSearchParams({ from: date, limit: "2" }).toString();
    const { levels } = await client.get<{ levels: { date: string }[] }>(
      `api/series/${encodeURIComponent(choice.series[0] ?? id)}/levels?${from}`,
    );
    const reason =
      query.security &&
      (await client
        .get<Explanation>(pathOf(id, "explain", { date, id: query.security }))
        .then((each) => each.security && security(each.security, close.length > 0), asProblem));
    const form = dayForm({
      ...choice,
      security: query.security ?? (close.length > 0 ? "" : undefined),
      before: link(explained.series[0]?.previous?.date),
      after: link(levels.find((each) => each.date > date)?.date),
    });
    return [form, day(explained, close, query.series, [gap, reason])];
  } catch (error) {
    return [dayForm(choice), asProblem(error)];
  }
}

async function ofIndex(
  route: Route,
  index: IndexState,
  levelsOnly: boolean,
  client: Client,
): Promise<Screen> {
  const tabs = levelsOnly ? TABS.filter(([name]) => name === "index" || name === "corrections") : TABS;
  const framed = (body: Content): Screen => ({ markup: indexView(route.view, index, tabs, body) });
  if (!tabs.some(([name]) => name === route.view)) return framed(problem("Your token is for levels only."));
  try {
    if (route.view === "day") return framed(await dayOf(index, route.query, client));
    if (route.view === "corrections") return framed(await historyOf([index.id], client));
    const model = await client.get<Model>(pathOf(index.id, "factsheet"));
    const sheet = model.factsheets[0]!;
    if (route.view === "index") return { markup: factsheet(sheet, model, tabs, stopped(index)), model };
    if (route.view === "events") return { ...framed(events(model)), model };
    const markup = reviewBrowser(sheet, model.securities, tabs);
    return markup ? { markup, model } : framed(html`<p>The ledger has no review of this index.</p>`);
  } catch (error) {
    return framed(asProblem(error));
  }
}

/** What to show for a URL. A slow view may come in two steps. */
export async function* screensOf(route: Route, evening: Evening, client: Client): AsyncGenerator<Screen> {
  const { indices, withdrawn, levelsOnly = false } = evening;
  const index = indices.find(({ id }) => id === route.index);
  const history = (ids: readonly string[]): Promise<Html> => historyOf(ids, client).catch(asProblem);
  if (route.index !== undefined && withdrawn.includes(route.index)) {
    const body = [allWithdrawn(route.index), await history([route.index])];
    yield { markup: indexView("corrections", { id: route.index }, TABS.slice(-1), body) };
  } else if (index && TABS.some(([name]) => name === route.view))
    yield await ofIndex(route, index, levelsOnly, client);
  else if (route.view === "overview") yield* overview(evening, client);
  else if (route.view === "corrections" && route.index === undefined) {
    const ids = new Set([...indices.map(({ id }) => id), ...withdrawn]);
    yield { markup: view("corrections", "Corrections", await history([...ids])) };
  } else {
    const text = html`<p>
      There is no such view, or your token does not cover it.
      <a href="#overview">Go to the evening's state.</a>
    </p>`;
    yield { markup: view("missing", "Not found", text) };
  }
}
