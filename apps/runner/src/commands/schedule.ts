import { existsSync } from "node:fs";
import { resolve } from "node:path";
import {
  CalendarRangeError,
  type Day,
  formatDay,
  IndexwrightError,
  Market,
  type Review,
  reviewsBetween,
  type Schedule,
} from "@indexwright/core";
import { scheduleOf, stamp, unmetNeeds } from "@indexwright/core/host";
import { type Config, flagDay } from "../project/config.js";
import { loadIndex, loadIndices, type ProjectIndex } from "../project/indices.js";
import { findIndex, loadBundled, readOptionalConfig, unknownIndex } from "../project/lookup.js";
import { readOneTable } from "../project/market.js";
import { isPath } from "../project/plugins/locate.js";
import { findPackage } from "../project/plugins/packages.js";
import { formatTable } from "../terminal/table.js";
import { print, printJson } from "../terminal/text.js";
import { printFindings } from "../terminal/warnings.js";

export interface ScheduleFlags {
  readonly from: string;
  readonly to: string;
  readonly config?: string;
  readonly data?: string;
  readonly json?: boolean;
}

/** An index of the config, else a bundled one, else a package or a path. */
async function indexNamed(name: string, config: Config | undefined): Promise<ProjectIndex> {
  const folder = config?.folder ?? resolve();
  if (isPath(name)) return loadIndex({ plugin: name }, resolve());
  const configured = config ? await loadIndices(config) : [];
  const found = findIndex(name, configured);
  if (found) return found;
  if (name.includes("/") || findPackage(name, folder)) return loadIndex({ plugin: name }, folder);
  const bundled = await loadBundled(folder);
  const fallback = findIndex(name, bundled);
  if (fallback) return fallback;
  throw unknownIndex(name, [...configured, ...bundled]);
}

/** A market of nothing but the calendars table, which can move the days. */
async function readCalendars(flags: ScheduleFlags, config: Config | undefined): Promise<Market> {
  const data = flags.data ?? (config && existsSync(config.data) ? config.data : undefined);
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

export async function schedule(name: string, flags: ScheduleFlags): Promise<void> {
  const [from, to] = [flagDay("--from", flags.from), flagDay("--to", flags.to)];
  if (to < from) throw new IndexwrightError("config", "--to is before --from.", "Swap them.");
  const config = await readOptionalConfig({ config: flags.config });
  const { index } = await indexNamed(name, config);
  const market = await readCalendars(flags, config);
  printFindings(unmetNeeds(index, market).filter(({ table }) => table === "calendars"));

  let reviews: Review[];
  try {
    reviews = reviewsTouching(scheduleOf(index, market.exchanges), from, to);
  } catch (error) {
    throw stamp(error, { index: index.id, plugin: index.config.plugin.id, stage: "schedule" });
  }
  const rows = reviews.map(({ selectionDay, adjustmentDay }) => ({
    index: index.id,
    selection_date: formatDay(selectionDay),
    adjustment_date: formatDay(adjustmentDay),
  }));
  if (flags.json) printJson(rows);
  else print(formatTable(["index", "selection day", "adjustment day"], rows.map(Object.values<string>)));
}
