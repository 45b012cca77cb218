import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  CalendarRangeError,
  type Day,
  type IndexSchedule,
  IndexwrightError,
  Market,
  type Review,
  reviewsBetween,
  type Schedule,
} from "@indexwright/core";
import { scheduleOf, stamp, unmetNeeds } from "@indexwright/core/host";
import { type Config, flagDay } from "./config/config.js";
import { readOneTable } from "./data/market.js";
import { loadIndex, loadIndices, type ProjectIndex } from "./indices/indices.js";
import { findIndex, loadBundled, readOptionalConfig, unknownIndex } from "./indices/lookup.js";
import type { ProjectOptions } from "./options.js";
import { isPath } from "./plugins/locate.js";
import { findPackage, hostIn, type PluginHome } from "./plugins/packages.js";

export interface ScheduleOptions extends ProjectOptions {
  /** The period, as YYYY-MM-DD. */
  readonly from: string;
  readonly to: string;
  /** A config file or its folder. By default any in the working folder. */
  readonly config?: string;
}

export interface ScheduledReview extends Review {
  readonly index: string;
}

const FOLLOWS_DATA = {
  severity: "warning",
  code: "unscheduled-reviews",
  table: "members",
  message: "It has reviews that follow the data, and those are not listed.",
  remedy: "Run the index, and see selections.csv.",
} as const;

/** An index of the config, else a bundled one, else a package or a path. */
async function indexNamed(name: string, config: Config | undefined, here: PluginHome): Promise<ProjectIndex> {
  const home = config ?? here;
  if (isPath(name)) return loadIndex({ plugin: name }, here);
  const configured = config ? await loadIndices(config) : [];
  const found = findIndex(name, configured);
  if (found) return found;
  if (name.includes("/") || findPackage(name, home.folder)) return loadIndex({ plugin: name }, home);
  const bundled = await loadBundled(home);
  const fallback = findIndex(name, bundled);
  if (fallback) return fallback;
  throw unknownIndex(name, [...configured, ...bundled]);
}

/** A market of nothing but the calendars table, which can move the days. */
async function readCalendars(options: ScheduleOptions, config: Config | undefined): Promise<Market> {
  const data = options.data ?? (config && existsSync(config.data) ? config.data : undefined);
  return data === undefined ? Market.of({}) : readOneTable("calendars", { data, formats: config?.formats });
}

/** The reviews that have their selection day or their adjustment day in [from, to]. */
function reviewsTouching(schedule: Schedule, from: Day, to: Day): Review[] {
  const reviews = reviewsBetween(schedule, from - 1, to);
  try {
    for (
      let review = schedule.onOrBefore(from - 1);
      review.adjustmentDay >= from;
      review = schedule.onOrBefore(review.selectionDay - 1)
    ) {
      if (review.adjustmentDay <= to) reviews.unshift(review);
    }
  } catch (error) {
    // A period that begins with the calendars has no review before it.
    if (!(error instanceof CalendarRangeError)) throw error;
  }
  return reviews;
}

/** The reviews of an index of the config, a bundled one, or a plugin by its package or path. */
export async function listReviews(name: string, options: ScheduleOptions): Promise<ScheduledReview[]> {
  const [from, to] = [flagDay("--from", options.from), flagDay("--to", options.to)];
  if (to < from) throw new IndexwrightError("config", "--to is before --from.", "Swap them.");
  const config = await readOptionalConfig({ config: options.config, host: options.host });
  const { index } = await indexNamed(name, config, { folder: resolve(), host: hostIn(options.host) });
  const market = await readCalendars(options, config);
  options.onFindings?.(
    unmetNeeds(index, market).filter(({ table }) => table === "calendars"),
    new Map(),
  );

  try {
    const schedule: IndexSchedule = scheduleOf(index, market.exchanges);
    if (schedule.isTriggered) options.onFindings?.([{ ...FOLLOWS_DATA, index: index.id }], new Map());
    const reviews = reviewsTouching(schedule, from, to);
    return reviews.map((review) => ({ ...review, index: index.id }));
  } catch (error) {
    throw stamp(error, { index: index.id, plugin: index.config.plugin.id, stage: "schedule" });
  }
}
