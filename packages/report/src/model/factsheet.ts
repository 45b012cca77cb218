import {
  addMonths,
  type Composition,
  type Day,
  type DayRecord,
  formatDay,
  parseDay,
  type Series,
  type SeriesLevel,
} from "@indexwright/core";
import { scheduleOf } from "@indexwright/core/host";
import { drawdowns, performanceOf } from "@indexwright/results/internal";
import { benchmarksOf, type Calculated } from "./benchmarks.js";
import { Attribution } from "./contributors.js";
import { correctionEvents } from "./correction-events.js";
import { effectsOf } from "./effects.js";
import { dayEvents, type Event, ledgerEvents } from "./events.js";
import { holdingsOf } from "./holdings.js";
import type { Subject } from "./input.js";
import type { Factsheet, Track } from "./model.js";
import { Reviews } from "./reviews.js";
import type { Securities } from "./securities.js";

function trackOf(name: string, points: readonly SeriesPoint[], days: readonly Day[]): Track {
  const depths = drawdowns(points);
  const byDay = new Map(
    points.map(({ day, level }, at) => [day, { level, depth: Number(depths[at]!.toFixed(6)) }]),
  );
  return {
    name,
    levels: days.map((day) => byDay.get(day)?.level ?? null),
    drawdowns: days.map((day) => byDay.get(day)?.depth ?? null),
  };
}

interface SeriesPoint extends SeriesLevel {
  readonly level: string;
}

/** Keeps of one index's records what its factsheet shows, so that the records can be let go. */
export class FactsheetBuilder {
  readonly events: Event[];
  readonly levels: SeriesPoint[] = [];
  readonly #securities: Securities;
  readonly #reviews: Reviews;
  readonly #isOverlay: boolean;
  readonly #explainedAfter: Day;
  readonly #attribution = new Attribution();
  readonly #days: Day[] = [];
  readonly #estimated: Day[] = [];
  readonly #effectTotals: ReadonlyMap<string, number>[] = [];
  #liveFrom: Day | undefined;
  #basket: { readonly day: Day; readonly composition: Composition } | undefined;

  constructor(
    readonly subject: Subject,
    securities: Securities,
    contributorMonths: number,
  ) {
    const { index, market, to } = subject;
    this.events = [...ledgerEvents(subject), ...correctionEvents(subject)];
    this.#securities = securities;
    this.#reviews = new Reviews(subject, securities);
    this.#isOverlay = index.needs.underlyings.length > 0;
    const termination = [...market.decisions(index.id).keys()].find(({ type }) => type === "terminate");
    const end = Math.min(to, termination?.day ?? to);
    // An overlay holds no securities, so explaining its whole history costs little.
    this.#explainedAfter =
      this.#isOverlay || contributorMonths === Infinity ? -Infinity : addMonths(end, -contributorMonths);
  }

  wantsExplanations(day: Day): boolean {
    return day > this.#explainedAfter;
  }

  add(record: DayRecord): void {
    const { day, levels, phase } = record;
    const { index, market, forwardCorrections = [] } = this.subject;
    this.#reviews.add(record);
    for (const event of dayEvents(record, this.#days.at(-1) ?? day - 1, market, this.#securities))
      this.events.push(event);

    this.#days.push(day);
    if (phase === "live") this.#liveFrom ??= day;
    if (levels.some(({ status }) => status === "estimated")) this.#estimated.push(day);
    for (const { series, level } of levels) this.levels.push({ series, day, level });

    const explanation = record.explanations.find(({ series }) => series === index.series[0]?.name);
    const previous = explanation?.previous?.day ?? NaN;
    const wasLeft = forwardCorrections.some(({ from, through }) => from <= previous && previous <= through);
    if (explanation && this.wantsExplanations(day)) this.#attribution.add(day, explanation, wasLeft);
    if (explanation?.composition) this.#basket = { day, composition: explanation.composition };
    if (this.#isOverlay) this.#effectTotals.push(new Map(this.#attribution.effects));
  }

  /** `all` has this index and those that it can be held against. */
  finish(all: readonly Calculated[], sectorField?: string): Factsheet {
    const { index, market, versions = {}, restatements = [] } = this.subject;
    const { terms, config } = index;
    const [days, basket] = [this.#days, this.#basket];
    const pointsOf = ({ name }: Series): SeriesPoint[] => this.levels.filter(({ series }) => series === name);
    const { calendar } = scheduleOf(index, market.exchanges);
    const { reviews, rebalances } = this.#reviews.finish();
    return {
      id: index.id,
      name:
        index.methods.findLast(({ from, handover }) => handover && from <= this.subject.to)?.handover?.name ??
        config.plugin.name,
      versions,
      base:
        terms.base.isEarliest && !config.opening
          ? { date: formatDay(days[0]!), level: terms.base.level }
          : !terms.base.isEarliest &&
              config.start === undefined &&
              (config.opening || days[0]! <= parseDay(terms.base.date))
            ? terms.base
            : undefined,
      launch: terms.launch,
      disclosures: terms.disclosures ?? [],
      series: index.series.map((series) => ({
        ...series,
        performance: performanceOf(pointsOf(series), calendar),
      })),
      methods: index.methods.map(({ from, params }, at) => (at === 0 ? { params } : { from, params })),
      history: {
        days,
        tracks: index.series.map((series) => trackOf(series.name, pointsOf(series), days)),
        liveFrom: this.#liveFrom,
        rebalances,
        estimated: this.#estimated,
        restated: [...new Set(restatements.flatMap(({ levels }) => levels.map(({ day }) => day)))],
      },
      reviews,
      holdings: basket && holdingsOf(basket, market, this.#securities, sectorField),
      contributors: this.#attribution.contributors(this.#securities),
      benchmarks: benchmarksOf(this.subject, days, all),
      effects: this.#isOverlay ? effectsOf(this.#effectTotals) : undefined,
    };
  }
}
