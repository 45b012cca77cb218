import type { Html } from "../../page/html.js";
import type { Route } from "../../page/routes.js";
import { Gallery } from "../charts/gallery.js";
import { find, show } from "../dom.js";
import { startEvents } from "../events.js";
import { startReviews } from "../reviews.js";
import { arrive } from "../router.js";
import type { Screen } from "./screens.js";

const FOCUSABLE = "a, button, input, select, summary, [tabindex]";
const shown = new WeakMap<HTMLElement, string>();

/** Leaves an element alone if nothing in it would change, so that a reader keeps the focus and the selection. */
export function update(element: HTMLElement, markup: Html, key = markup.text): boolean {
  if (shown.get(element) === key) return false;
  shown.set(element, key);
  show(element, markup);
  return true;
}

/** The place of the view in sight. */
export class Stage {
  readonly element: HTMLElement = find(document, "#screen");
  readonly gallery: Gallery = new Gallery();

  /** Without `isNew`, it is the same view with later figures, and the reader stays where they were. */
  put({ markup, model }: Screen, route: Route, isNew: boolean): void {
    const all = <Found extends HTMLElement>(selector: string): Found[] => [
      ...this.element.querySelectorAll<Found>(selector),
    ];
    const focused = all(FOCUSABLE).indexOf(document.activeElement as HTMLElement);
    const opened = all<HTMLDetailsElement>("details").map(({ open }) => open);
    const top = scrollY;
    const key = markup.text + JSON.stringify([model?.factsheets, model?.events]);
    const hasChanged = update(this.element, markup, key);
    const view = find(this.element, ".view");
    if (hasChanged) this.gallery.clear();
    if (model && (hasChanged || isNew)) {
      this.gallery.show([view], model);
      if (view.querySelector(".reviews"))
        startReviews(view, model.factsheets[0]!.reviews, model.securities, route.query);
      if (view.querySelector(".events")) startEvents(view, model, route.query);
    }
    arrive(view, route, "Indexwright", isNew);
    if (isNew || !hasChanged) return;
    all<HTMLDetailsElement>("details").forEach((each, at) => (each.open = opened[at] ?? false));
    all(FOCUSABLE)[focused]?.focus({ preventScroll: true });
    scrollTo(0, top);
  }
}
