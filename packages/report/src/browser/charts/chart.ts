import type { Day } from "@indexwright/core";
import uPlot from "uplot";
import { SECONDS_A_DAY } from "../../format.js";
import { optionsOf } from "./options.js";
import type { ChartSpec, Values } from "./spec.js";

function rebased(values: Values, from: number): (number | null)[] {
  const base = values.find((value, at) => at >= from && value !== null);
  return values.map((value, at) => (value === null || at < from || !base ? null : (value / base) * 100));
}

/** A uPlot chart of some days of a spec. Dragging zooms in, and a double click zooms out. */
export class Chart {
  readonly #plot: uPlot;
  readonly #element: HTMLElement;
  #from = 0;
  #to = 0;

  constructor(
    element: HTMLElement,
    readonly spec: ChartSpec,
  ) {
    this.#element = element;
    const hooks = { setSelect: [(): void => this.#zoomToSelection()] };
    this.#plot = new uPlot({ ...optionsOf(spec, element.clientWidth), hooks }, this.#data(), element);
    this.#plot.over.addEventListener("dblclick", () => this.zoom());
    this.zoom();
  }

  /** The area in which the lines are. */
  get surface(): HTMLElement {
    return this.#plot.over;
  }

  /** Shows the days from the last on or before `from`, up to `to`. */
  zoom(from: Day = -Infinity, to: Day = Infinity): void {
    const { days, lines } = this.spec;
    [this.#from, this.#to] = [this.#positionOf(from), this.#positionOf(to)];
    const [first, last] = [days[this.#from]!, days[this.#to]!];
    // Bars at the ends need room for their width, and a single day for being a period.
    const hasBars = lines.some(({ style }) => style === "bars");
    const margin = first === last ? 3 : hasBars ? (last - first) / (this.#to - this.#from) / 2 : 0;
    this.#plot.setData(this.#data(), false);
    this.#plot.setScale("x", { min: (first - margin) * SECONDS_A_DAY, max: (last + margin) * SECONDS_A_DAY });
    this.#plot.setLegend({});
    this.#element.dispatchEvent(new CustomEvent("zoom"));
  }

  /** Whether it is as `zoom(from)` leaves it. */
  shows(from: Day): boolean {
    return this.#from === this.#positionOf(from) && this.#to === this.spec.days.length - 1;
  }

  /** Moves the pointer by so many days in view. It starts on the last. */
  moveBy(steps: number): void {
    const plot = this.#plot;
    const at = Math.min(this.#to, Math.max(this.#from, (plot.cursor.idx ?? this.#to) + steps));
    plot.setCursor({ left: Math.max(0, plot.valToPos(plot.data[0][at]!, "x")), top: 0 });
  }

  hidePointer(): void {
    this.#plot.setCursor({ left: -10, top: -10 });
  }

  /** Takes the present colours, and the width that there is now. */
  repaint(): void {
    this.#plot.setSize({ width: this.#element.clientWidth, height: this.spec.height });
  }

  /** Leaves its place empty, as it found it. */
  remove(): void {
    this.#plot.destroy();
    this.#element.replaceWith(this.#element.cloneNode());
  }

  #positionOf(day: Day): number {
    const at = this.spec.days.findLastIndex((each) => each <= day);
    return Math.max(0, at);
  }

  #data(): uPlot.AlignedData {
    const { days, lines } = this.spec;
    const values = lines.map((line) =>
      this.spec.rebased ? rebased(line.values, this.#from) : [...line.values],
    );
    return [days.map((day) => day * SECONDS_A_DAY), ...values];
  }

  #zoomToSelection(): void {
    const plot = this.#plot;
    const { left, width } = plot.select;
    const [from, to] = [left, left + width].map((x) => this.spec.days[plot.posToIdx(x)]!) as [Day, Day];
    plot.setSelect({ left: 0, top: 0, width: 0, height: 0 }, false);
    if (from < to) this.zoom(from, to);
  }
}
