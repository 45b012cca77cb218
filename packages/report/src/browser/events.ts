import type { LiveModel } from "../model/model.js";
import { eventList, EVENTS_A_PAGE } from "../page/events.js";
import { find, show } from "./dom.js";

export function startEvents(section: HTMLElement, model: LiveModel): void {
  const valueOf = (name: string): string => find<HTMLInputElement>(section, `[name=${name}]`).value;
  const more = find(section, "button");
  let limit = EVENTS_A_PAGE;
  const update = (): void => {
    const filter = { kind: valueOf("kind"), index: valueOf("index"), text: valueOf("text") };
    const { count, rows, hasMore } = eventList(model, filter, limit);
    find(section, "[role=status]").textContent = count;
    show(find(section, ".events"), rows);
    more.hidden = !hasMore;
  };
  section.addEventListener("input", () => {
    limit = EVENTS_A_PAGE;
    update();
  });
  more.addEventListener("click", () => {
    limit *= 3;
    update();
  });
}
