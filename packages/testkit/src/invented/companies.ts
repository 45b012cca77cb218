import type { ActionType, Day, Exit } from "@indexwright/core";
import { inProportion, Random, significant } from "./random.js";
import { type Sector, SECTORS } from "./sectors.js";
import { PER_DOLLAR, type Venue, VENUES } from "./venues.js";
import { WEEKDAYS_PER_YEAR, type World } from "./world.js";

export interface Name {
  readonly id: string;
  readonly name: string;
}

/** An action besides the ordinary dividends. It goes ex on the first closing day from `day`. */
export interface PlannedEvent {
  readonly day: Day;
  readonly type: (typeof EVENT_TYPES)[number];
  readonly child?: Name;
}

/** All that is settled about a company before its prices are. */
export interface Company extends Name {
  readonly venue: Venue;
  readonly sector: Sector;
  readonly trade: string;
  /** From 0 for the calmest, which pay the most, to 1 for the wildest. */
  readonly risk: number;
  readonly dividendYield: number;
  /** The first price. */
  readonly price: number;
  readonly shares: number;
  /** Its first day, if it is spun off. */
  readonly listedOn?: Day;
  readonly events: readonly PlannedEvent[];
  readonly exit?: { readonly day: Day; readonly type: Exit["type"] };
}

const EVENT_TYPES = [
  "split",
  "special_dividend",
  "rights",
  "stock_dividend",
  "spin_off",
  "repurchase",
  "capital_reduction",
] as const satisfies readonly ActionType[];

const EXIT_TYPES = ["takeover", "merger", "insolvency", "delisting", "nationalisation"] as const;

/** Hands out names and ids that no other company has. An id is a ticker and a country. */
function namer(): (random: Random, venue: Venue, trade: string) => Name {
  const taken = new Set<string>();
  return (random, { syllables, legalForm, country }, trade) => {
    for (let tries = 0; ; tries++) {
      const word = (): string => random.pick(syllables[0]) + random.pick(syllables[1]);
      // A big market runs out of single words and short tickers.
      const words = tries < 20 ? [word()] : [word(), word()];
      const name = `${words.join("-")} ${trade} ${legalForm}`;
      const ticker = words
        .map(
          (each) =>
            each[0]! +
            each
              .slice(1)
              .replace(/[aeiou]/g, "")
              .slice(0, 2),
        )
        .join("");
      const id = `${ticker}${trade[0]!}.${country}`.toUpperCase();
      const keys = [id, tries < 10 ? words[0]! : name, name];
      if (keys.some((key) => taken.has(key))) continue;
      for (const key of keys) taken.add(key);
      return { id, name };
    }
  };
}

export function inventCompanies({ recipe, days, start }: World): Company[] {
  const { seed, size, eventsPerYear, exitEvery } = recipe;
  const [venues, sectors, newName] = [inProportion(VENUES), inProportion(SECTORS), namer()];
  const eventDays = days.filter((day) => day > start).slice(0, -5);
  const eventsEach = (eventsPerYear * eventDays.length) / WEEKDAYS_PER_YEAR;
  const sectorOf = new Random(seed, "sectors").shuffled(
    Array.from({ length: size }, () => sectors.next().value),
  );
  let planned = 0;

  return sectorOf.map((sector, at) => {
    const random = new Random(seed, "company", at);
    const venue = venues.next().value;
    const trade = random.pick(sector.trades);
    const name = newName(random, venue, trade);
    const [risk, bulk] = [random.next(), random.next()];
    const dollars = random.between(15, 120) / (["GBp", "JPY", "HKD", "SEK"].includes(venue.currency) ? 4 : 1);
    // Types take turns, so that even a small market has them all.
    const events = Array.from({ length: Math.floor((at + 1) * eventsEach) - planned }, (): PlannedEvent => {
      const type = EVENT_TYPES[planned++ % EVENT_TYPES.length]!;
      const child = type === "spin_off" ? newName(random, venue, random.pick(sector.trades)) : undefined;
      return { day: random.pick(eventDays), type, child };
    });
    const leaves = (at + 1) % exitEvery === 0 && eventDays.length > 0;
    const exitType = EXIT_TYPES[Math.floor(at / exitEvery) % EXIT_TYPES.length]!;
    return {
      ...name,
      venue,
      sector,
      trade,
      risk,
      dividendYield: risk > 0.9 ? 0 : 0.052 - 0.05 * risk + random.between(0, 0.008),
      price: dollars * PER_DOLLAR[venue.currency]!,
      shares: significant((4e9 + 2e10 * bulk + 1.2e11 * bulk * bulk * bulk * bulk * risk) / dollars, 4),
      events: events.sort((a, b) => a.day - b.day),
      exit: leaves ? { day: random.pick(eventDays), type: exitType } : undefined,
    };
  });
}
