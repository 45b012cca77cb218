import type { LiveModel } from "../../model/model.js";
import type { ChartKind } from "../../page/parts.js";
import { find } from "../dom.js";
import { Chart } from "./chart.js";
import { addKeys, addPeriods } from "./controls.js";
import type { ChartSpec } from "./spec.js";
import { FACTSHEET_CHARTS, overview } from "./specs.js";

/** A canvas takes megabytes, so in a report of many indices the rest wait until they come into view. */
const DRAWN_AT_ONCE = 24;

function specOf(element: HTMLElement, { factsheets }: LiveModel): ChartSpec {
  const kind = element.dataset.chart as ChartKind;
  if (kind === "overview") return overview(factsheets);
  const { index } = element.closest("section")!.dataset;
  return FACTSHEET_CHARTS[kind](factsheets.find(({ id }) => id === index)!);
}

/** Draws the page's charts. Returns a function that draws them again. */
export function startCharts(model: LiveModel): () => void {
  const elements = [...document.querySelectorAll<HTMLElement>("[data-chart]")];
  const charts = new Map<Element, Chart>();
  const draw = (element: HTMLElement): void => {
    if (charts.has(element)) return;
    const chart = new Chart(element, specOf(element, model));
    charts.set(element, chart);
    addKeys(element, chart);
    if (chart.spec.periods) addPeriods(element, chart);
  };
  const approaching = new IntersectionObserver(
    (entries) =>
      entries.forEach(({ target, isIntersecting }) => isIntersecting && draw(target as HTMLElement)),
    { rootMargin: "100% 0px" },
  );
  elements.forEach((element, at) => (at < DRAWN_AT_ONCE ? draw(element) : approaching.observe(element)));
  addEventListener("beforeprint", () => elements.forEach(draw));

  const repaint = (): void => charts.forEach((chart) => chart.repaint());
  const main = find(document, "main");
  let width = main.clientWidth;
  new ResizeObserver(() => {
    if (main.clientWidth !== width) repaint();
    width = main.clientWidth;
  }).observe(main);
  return repaint;
}
