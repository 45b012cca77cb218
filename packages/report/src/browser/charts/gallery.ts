import type { LiveModel } from "../../model/model.js";
import type { ChartKind } from "../../page/parts.js";
import { find } from "../dom.js";
import { Chart } from "./chart.js";
import { addKeys, addPeriods } from "./controls.js";
import type { ChartSpec } from "./spec.js";
import { FACTSHEET_CHARTS, overview } from "./specs.js";

function specOf(element: HTMLElement, { factsheets }: LiveModel): ChartSpec {
  const kind = element.dataset.chart as ChartKind;
  if (kind === "overview") return overview(factsheets);
  const { index } = element.closest("section")!.dataset;
  return FACTSHEET_CHARTS[kind](factsheets.find(({ id }) => id === index)!);
}

/** The charts of the views in sight. A canvas takes megabytes, so the others have none. */
export class Gallery {
  #charts: Chart[] = [];

  constructor() {
    const main = find(document, "main");
    let width = main.clientWidth;
    new ResizeObserver(() => {
      if (main.clientWidth !== width) this.repaint();
      width = main.clientWidth;
    }).observe(main);
  }

  clear(): void {
    for (const chart of this.#charts.splice(0)) chart.remove();
  }

  show(views: readonly HTMLElement[], model: LiveModel): void {
    this.clear();
    for (const element of views.flatMap((view) => [...view.querySelectorAll<HTMLElement>("[data-chart]")])) {
      const chart = new Chart(element, specOf(element, model));
      this.#charts.push(chart);
      addKeys(element, chart);
      if (chart.spec.periods) addPeriods(element, chart);
    }
  }

  repaint(): void {
    for (const chart of this.#charts) chart.repaint();
  }
}
