import { hrefOf, type Route, routeOf } from "../page/routes.js";

/** Calls `show` now, and whenever a link, or back or forward, changes the fragment. */
export function onRoute(show: (route: Route, isFirst: boolean) => void): void {
  addEventListener("hashchange", () => show(routeOf(location.hash), false));
  show(routeOf(location.hash), true);
}

/** Puts what the reader has chosen or typed into the URL, without a step of its own in the history. */
export function keepInUrl(query: Route["query"]): void {
  const { view, index } = routeOf(location.hash);
  history.replaceState(null, "", hrefOf(view, index, query));
}

/** Tells where the reader now is: in the title, in the top bar and, after a link, by the focus. */
export function arrive(view: HTMLElement, route: Route, site: string, takesFocus: boolean): void {
  document.title = `${view.dataset.title} · ${site}`;
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".top a")) {
    const target = routeOf(link.hash);
    const isHere = target.index === route.index && (route.index !== undefined || target.view === route.view);
    link.ariaCurrent = isHere ? "page" : "false";
    if (isHere) link.parentElement!.scrollLeft = link.offsetLeft - innerWidth / 2;
  }
  if (!takesFocus) return;
  scrollTo(0, 0);
  view.querySelector("h2")?.focus({ preventScroll: true });
}
