import type { Day } from "@indexwright/core";
import { SECONDS_A_DAY } from "../../format.js";
import type { Chart } from "./chart.js";

const PERIODS = { "1M": 1, "3M": 3, "1Y": 12, "3Y": 36, "10Y": 120 };

const KEYS: Readonly<Record<string, number>> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -21,
  PageDown: 21,
  Home: -Infinity,
  End: Infinity,
};

function monthsBefore(day: Day, months: number): Day {
  const end = new Date(day * SECONDS_A_DAY * 1000);
  const [year, month] = [end.getUTCFullYear(), end.getUTCMonth() - months];
  return (
    Math.min(Date.UTC(year, month, end.getUTCDate()), Date.UTC(year, month + 1, 0)) / 1000 / SECONDS_A_DAY
  );
}

/** Zoom for those without a mouse. */
export function addPeriods(element: HTMLElement, chart: Chart): void {
  const { days } = chart.spec;
  const periods = Object.entries(PERIODS)
    .map(([label, months]) => ({ label, from: monthsBefore(days.at(-1)!, months) }))
    .filter(({ from }) => from > days[0]!);
  const buttons = [...periods, { label: "All", from: -Infinity }].map(({ label, from }) => {
    const button = Object.assign(document.createElement("button"), { type: "button", textContent: label });
    button.addEventListener("click", () => chart.zoom(from));
    const update = (): void => void (button.ariaPressed = String(chart.shows(from)));
    element.addEventListener("zoom", update);
    update();
    return button;
  });
  const row = Object.assign(document.createElement("div"), { className: "periods" });
  row.append(Object.assign(document.createElement("span"), { textContent: "Drag to zoom" }), ...buttons);
  element.prepend(row);
}

/** The values under the pointer, for those without a mouse. */
export function addKeys(element: HTMLElement, chart: Chart): void {
  const { surface } = chart;
  const ariaLabel = `${element.ariaLabel}. The arrow keys move through the days.`;
  Object.assign(surface, { tabIndex: 0, role: "application", ariaLabel });
  const legend = element.querySelector(".u-legend")!;
  surface.addEventListener("keydown", (event) => {
    const steps = KEYS[event.key];
    if (steps === undefined) return;
    event.preventDefault();
    legend.ariaLive = "polite";
    chart.moveBy(steps);
  });
  surface.addEventListener("blur", () => {
    legend.ariaLive = "off";
    chart.hidePointer();
  });
}
