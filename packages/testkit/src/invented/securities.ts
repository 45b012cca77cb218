import { type Day, formatDay, type InputRow, type InputTables } from "@indexwright/core";
import type { Company } from "./companies.js";
import { type History, inventHistory, NOTICE, type Session } from "./history.js";
import { Random, rounded, significant } from "./random.js";
import type { World } from "./world.js";

/** Every security's history, one at a time, each spin-off after its parent. */
export function* histories(world: World, companies: readonly Company[]): Generator<History, void> {
  for (const company of companies) {
    const history = inventHistory(world, company);
    yield history;
    yield* histories(world, history.spunOff);
  }
}

/** The first session and then every so many, as reports come out. */
export function every(sessionsApart: number, sessions: readonly Session[]): Session[] {
  return sessions.filter((_, at) => at % sessionsApart === 0);
}

export function factRows(id: string, day: Day, values: InputRow): InputRow[] {
  return Object.entries(values).map(([field, value]) => ({ date: formatDay(day), id, field, value }));
}

function exitTerms(world: World, companies: readonly Company[], { company, sessions }: History): InputRow {
  const last = sessions.at(-1)!;
  switch (company.exit!.type) {
    case "takeover":
    case "nationalisation":
      return { price: significant(last.close * 1.005, 4) };
    case "merger": {
      const acquirer = companies.find(({ venue, exit }) => venue === company.venue && !exit);
      if (!acquirer) return {};
      const { close } = inventHistory(world, acquirer).sessions.find(({ day }) => day === last.day)!;
      return { other_id: acquirer.id, ratio: significant(last.close / close, 4) };
    }
    default:
      return {};
  }
}

/** One security's rows in the standard tables. */
export function securityTables(world: World, companies: readonly Company[], history: History): InputTables {
  const { company, sessions, exitDay } = history;
  const { id, name, venue, sector } = company;
  const actions = [...history.actions];
  if (exitDay !== undefined) {
    const terms = exitTerms(world, companies, history);
    actions.push({
      id,
      ex_date: formatDay(exitDay),
      type: company.exit!.type,
      ...terms,
      announced_on: formatDay(exitDay - NOTICE),
    });
  }
  const freeFloat = rounded(new Random(world.recipe.seed, "float", id).between(0.5, 1), 2);
  return {
    securities: [{ id, name, exchange: venue.exchange, currency: venue.currency, country: venue.country }],
    prices: sessions.map(({ day, close, volume }) => ({ date: formatDay(day), id, close, volume })),
    actions,
    facts: [
      ...factRows(id, sessions[0]!.day, { sector: sector.name, free_float: freeFloat }),
      ...every(125, sessions).flatMap(({ day, shares }) => factRows(id, day, { shares_outstanding: shares })),
    ],
  };
}

/** The parts as one set of tables. */
export function joinParts(parts: Iterable<InputTables>): InputTables {
  const tables: Record<string, InputRow[]> = {};
  for (const part of parts) {
    for (const [name, rows = []] of Object.entries(part)) {
      const table = (tables[name] ??= []);
      for (const row of rows) table.push(row);
    }
  }
  return tables;
}
