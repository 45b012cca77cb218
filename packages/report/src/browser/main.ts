import type { LiveModel } from "../model/model.js";
import { startCharts } from "./charts/gallery.js";
import { find } from "./dom.js";
import { startEvents } from "./events.js";
import { startReviews } from "./reviews.js";
import { startTheme } from "./theme.js";

const model = JSON.parse(find(document, "#model").textContent) as LiveModel;

document.documentElement.classList.add("live");
startTheme(startCharts(model));
startEvents(find(document, "#events"), model);
for (const [at, section] of [...document.querySelectorAll("[data-index]")].entries()) {
  const element = section.querySelector<HTMLElement>(".reviews");
  if (element) startReviews(element, model.factsheets[at]!.reviews, model.securities);
}
