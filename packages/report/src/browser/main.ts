// The report's script. The file has every view, and this shows one at a time.

import type { LiveModel } from "../model/model.js";
import { anchorOf } from "../page/routes.js";
import { Gallery } from "./charts/gallery.js";
import { find } from "./dom.js";
import { startEvents } from "./events.js";
import { startReviews } from "./reviews.js";
import { arrive, onRoute } from "./router.js";
import { startTheme } from "./theme.js";

const model = JSON.parse(find(document, "#model").textContent) as LiveModel;
const views = [...document.querySelectorAll<HTMLElement>(".view")];
const site = document.title;
const gallery = new Gallery();

document.documentElement.classList.add("live");
startTheme(() => gallery.repaint());
onRoute((route, isFirst) => {
  const wanted = views.find(({ id }) => id === anchorOf(route.view, route.index)) ?? views[0]!;
  for (const view of views) view.hidden = view !== wanted && route.view !== "all";
  const shown = views.filter(({ hidden }) => !hidden);
  gallery.show(shown, model);
  for (const view of shown) {
    const sheet = model.factsheets.find(({ id }) => id === view.dataset.index);
    if (view.querySelector(".reviews")) startReviews(view, sheet!.reviews, model.securities, route.query);
    if (view.querySelector(".events")) startEvents(view, model, route.query);
  }
  arrive(wanted, route, site, !isFirst);
});
