// The script of the page that the server has at `/`. It draws the view that the URL names from the API's answers.

import { moment } from "../../format.js";
import { html } from "../../page/html.js";
import { hrefOf, routeOf } from "../../page/routes.js";
import type { Tick } from "../../watch/answers.js";
import { links, masthead, problem, signIn } from "../../watch/shell.js";
import { find } from "../dom.js";
import { onRoute } from "../router.js";
import { startTheme } from "../theme.js";
import { Client, Refusal } from "./client.js";
import { follow } from "./follow.js";
import { screensOf } from "./screens.js";
import { Stage, update } from "./stage.js";

const client = new Client();
const stage = new Stage();
const ticks = new Map<string, Tick>();
const signOut = find(document, "#sign-out");
let following: AbortController | undefined;
/** Counts the drawings, so that a slow answer cannot overwrite a later view. */
let latest = 0;
/** Whether the reader has asked for a view that is not yet drawn. */
let isNew = false;
let lastRead: string | undefined;
let pending: ReturnType<typeof setTimeout> | undefined;

/** With its date unless that is today's, as a feed may have stopped long ago. */
function timeOf({ time }: Tick): string {
  return moment(new Date(time).toISOString()).replace(new Date().toISOString().slice(0, 10) + " ", "");
}

function showTicks(): void {
  for (const element of stage.element.querySelectorAll<HTMLElement>("[data-intraday]")) {
    const tick = ticks.get(element.dataset.intraday!);
    const isAfterClose = tick && tick.time.slice(0, 10) > element.dataset.after!;
    element.textContent = isAfterClose ? `${tick.level} at ${timeOf(tick)}` : "";
  }
}

function stopFollowing(): void {
  following?.abort();
  following = undefined;
}

/** A browser has few connections to one server, so a tab out of sight holds none. */
function startFollowing(): void {
  if (following || document.hidden) return;
  following = new AbortController();
  follow(client, following.signal, ticks, refresh, showTicks);
}

function askForToken(wasRefused: boolean): void {
  latest++;
  stopFollowing();
  ticks.clear();
  client.setToken(undefined);
  lastRead = undefined;
  signOut.hidden = true;
  for (const selector of [".top .links", "header", "#trouble"]) update(find(document, selector), html``);
  stage.put({ markup: signIn(wasRefused) }, routeOf(""), true);
  stage.element.ariaBusy = "false";
  find<HTMLInputElement>(stage.element, "input").focus();
}

async function draw(): Promise<void> {
  const own = ++latest;
  try {
    const evening = await client.evening();
    if (own !== latest) return;
    startFollowing();
    signOut.hidden = !client.hasToken;
    update(find(document, ".top .links"), links(evening));
    for await (const screen of screensOf(routeOf(location.hash), evening, client)) {
      if (own !== latest) return;
      update(find(document, "header"), masthead(evening));
      update(find(document, "#trouble"), html``);
      stage.put(screen, routeOf(location.hash), isNew);
      stage.element.ariaBusy = "false";
      [isNew, lastRead] = [false, moment(new Date().toISOString())];
      showTicks();
    }
  } catch (error) {
    if (own !== latest) return;
    if (error instanceof Refusal && error.status === 401) return askForToken(client.hasToken);
    // Old figures must never pass for present ones.
    const age = lastRead && ` What is below was read at ${lastRead}, and may be out of date.`;
    update(find(document, "#trouble"), problem(html`<b>${(error as Error).message}</b>${age}`));
    stage.element.ariaBusy = "false";
    startFollowing();
    refresh(5000);
  }
}

/** A publication brings many events at once, and they need one drawing. */
function refresh(delay = 500): void {
  pending ??= setTimeout(() => {
    pending = undefined;
    if (stage.element.ariaBusy === "true") refresh();
    else if (following) void draw();
  }, delay);
}

function go(takesFocus: boolean): void {
  isNew = takesFocus;
  stage.element.ariaBusy = "true";
  void draw();
}

stage.element.addEventListener("submit", (event) => {
  event.preventDefault();
  const form = event.target as HTMLFormElement;
  if (form.matches(".sign-in")) {
    client.setToken(find<HTMLInputElement>(form, "input").value.trim());
    form.reset();
    return go(true);
  }
  const { view, index } = routeOf(location.hash);
  const fields = [...form.querySelectorAll<HTMLInputElement>("[name]")];
  location.hash = hrefOf(
    view,
    index,
    Object.fromEntries(fields.map(({ name, value }) => [name, value.trim()])),
  );
});
signOut.addEventListener("click", () => askForToken(false));
document.addEventListener("visibilitychange", () => {
  if (document.hidden) stopFollowing();
  else if (!stage.element.querySelector(".sign-in")) startFollowing();
});
document.documentElement.classList.add("live");
startTheme(() => stage.gallery.repaint());
onRoute((_route, isFirst) => go(!isFirst));
