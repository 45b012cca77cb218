import {
  addMonths,
  type Day,
  Exchanges,
  formatDay,
  type InputRow,
  type InputTables,
  parseDay,
  weekdays,
} from "@indexwright/core";
import { Random, significant } from "./random.js";
import { SECTORS } from "./sectors.js";
import { PER_DOLLAR, VENUES, WITHHOLDING } from "./venues.js";

export interface InventedMarketOptions {
  /** The same seed, size and period give the same rows on every machine. */
  readonly seed?: number;
  /** The number of companies. Spin-offs add a few securities. */
  readonly size?: number;
  /** The ISO date from which indices can be calculated. The data begins 17 months earlier. */
  readonly start?: string;
  /** The ISO date on which the data ends. */
  readonly to?: string;
}

export interface Recipe extends Required<InventedMarketOptions> {
  /** A company's actions a year, besides its ordinary dividends. */
  readonly eventsPerYear: number;
  /** One company in so many leaves the market. */
  readonly exitEvery: number;
}

/** What all companies share. Lists by day follow `days`. */
export interface World {
  readonly recipe: Recipe;
  /** Every weekday with data. */
  readonly days: readonly Day[];
  /** The first day from `recipe.start` on which every exchange is open. */
  readonly start: Day;
  /** By exchange, the days with closes. */
  readonly open: ReadonlyMap<string, ReadonlySet<Day>>;
  /** Daily returns of the market, and on top of it those of each region and sector, by name. */
  readonly market: readonly number[];
  readonly factors: ReadonlyMap<string, readonly number[]>;
}

/** A year for the measures that look back, from a selection up to four months before the start, and one to spare. */
const HISTORY_MONTHS = 17;

export const WEEKDAYS_PER_YEAR = 261;

/** Daily moves whose sum is drawn back to 0 by the part `pull` each day, so that it stays in range for decades. */
export function wander(random: Random, length: number, dailyDeviation: number, pull = 0.002): number[] {
  let strayed = 0;
  return Array.from({ length }, () => {
    const move = dailyDeviation * random.bell() - pull * strayed;
    strayed += move;
    return move;
  });
}

/** A steady rise, with a crash and a slower recovery 17 months after the start, and every eight years from then. */
function marketReturns(seed: number, days: readonly Day[], start: Day): number[] {
  const crash = days.indexOf(start) + 1.4 * WEEKDAYS_PER_YEAR;
  return wander(new Random(seed, "market"), days.length, 0.0055, 0.01).map((move, at) => {
    const since = (at - crash) % (8 * WEEKDAYS_PER_YEAR);
    if (since >= 0 && since < 35) return 2.4 * move - 0.0075;
    if (since >= 35 && since < 215) return 1.3 * move + 0.0016;
    return move + 0.0005;
  });
}

export function inventWorld(recipe: Recipe): World {
  const { seed, size } = recipe;
  if (!Number.isInteger(size) || size < 1)
    throw new RangeError(`A market needs a whole number of companies, not ${size}.`);
  const exchanges = new Exchanges();
  const venues = VENUES.map(({ exchange }) => exchange);
  const start = exchanges.fullDays(...venues).onOrAfter(parseDay(recipe.start));
  const to = parseDay(recipe.to);
  if (to <= start) {
    throw new RangeError(
      `The market ends on ${recipe.to}. It has to end after its start, ${formatDay(start)}.`,
    );
  }
  const days = weekdays.between(addMonths(parseDay(recipe.start), -HISTORY_MONTHS) - 1, to);
  const names = new Set([...VENUES.map(({ region }) => region), ...SECTORS.map(({ name }) => name)]);
  return {
    recipe,
    days,
    start,
    open: new Map(
      venues.map((exchange) => [
        exchange,
        new Set(exchanges.closingDays(exchange).between(days[0]! - 1, to)),
      ]),
    ),
    market: marketReturns(seed, days, start),
    factors: new Map([...names].map((name) => [name, wander(new Random(seed, name), days.length, 0.003)])),
  };
}

function rates({ recipe, days }: World, quote: string): InputRow[] {
  const random = new Random(recipe.seed, "fx", quote);
  const monthlyCarry = quote === "JPY" ? -0.0015 : random.between(-0.001, 0.001);
  let spot = PER_DOLLAR[quote]!;
  return wander(random, days.length, quote === "HKD" ? 0.0002 : 0.004).map((move, at) => {
    spot *= 1 + move;
    const forward = spot * (1 + monthlyCarry);
    return {
      date: formatDay(days[at]!),
      base: "USD",
      quote,
      spot: significant(spot, 6),
      forward_1m: significant(forward, 6),
    };
  });
}

/** The tables that belong to no company. */
export function worldTables(world: World): InputTables {
  const from = formatDay(world.days[0]!);
  const quotes = Object.keys(PER_DOLLAR).filter((currency) => currency !== "USD" && currency !== "GBp");
  return {
    fx: quotes.flatMap((quote) => rates(world, quote)),
    withholding: Object.entries(WITHHOLDING).map(([country, rate]) => ({ country, from, rate })),
  };
}
