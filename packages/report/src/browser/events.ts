import type { LiveModel } from "../model/model.js";
import { eventList, EVENTS_A_PAGE } from "../page/events.js";
import type { Route } from "../page/routes.js";
import { find, show } from "./dom.js";
import { keepInUrl } from "./router.js";

/** Sets the filters as the URL has them. It can be called again for the same view. */
export function startEvents(view: HTMLElement, model: LiveModel, query: Route["query"]): void {
  const fields = [...view.querySelectorAll<HTMLInputElement>(".controls [name]")];
  const filter = (): Route["query"] => Object.fromEntries(fields.map(({ name, value }) => [name, value]));
  const more = find(view, ".events + button");
  let limit = EVENTS_A_PAGE;
  const update = (): void => {
    const { count, rows, hasMore } = eventList(model, filter(), limit);
    find(view, "[role=status]").textContent = count;
    show(find(view, ".events"), rows);
    more.hidden = !hasMore;
  };
  view.oninput = () => {
    limit = EVENTS_A_PAGE;
    keepInUrl(filter());
    update();
  };
  more.onclick = () => {
    limit *= 3;
    update();
  };
  for (const field of fields) field.value = query[field.name] ?? "";
  update();
}
