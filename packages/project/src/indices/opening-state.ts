import {
  compareText,
  Decimal,
  formatDay,
  type Index,
  IndexwrightError,
  type OpeningBook,
  type OpeningState,
  parseDay,
  type Place,
  type TableSchema,
} from "@indexwright/core";
import { didYouMean, stamp } from "@indexwright/core/host";
import type { Config } from "../config/config.js";
import type { ConfigOpeningState } from "../config/schema.js";
import { dividendsTable, readRows, selectionTable, sharesTable } from "./opening-files.js";

function checkSeries(name: string, known: readonly string[], place: Place = {}): void {
  if (known.includes(name)) return;
  const problem = `The opening state names the series ${name}, which the index does not have.`;
  throw new IndexwrightError("config", problem, didYouMean(name, known), place);
}

/** One figure stands for the only series that it can belong to. */
function bySeries(
  key: "divisor" | "level",
  given: ConfigOpeningState,
  series: readonly string[],
): Map<string, string> {
  const figures = given[key];
  if (figures === undefined) return new Map();
  if (typeof figures !== "object" && series.length > 1) {
    const remedy = `Give each its own, as in "${key}: { ${series.map((name) => `${name}: …`).join(", ")} }".`;
    throw new IndexwrightError(
      "config",
      `The opening state has one ${key} for ${series.length} series.`,
      remedy,
    );
  }
  const entries = typeof figures === "object" ? Object.entries(figures) : [[series[0]!, figures] as const];
  for (const [name] of entries) checkSeries(name, series);
  return new Map(entries.map(([name, figure]) => [name, new Decimal(figure).toFixed()]));
}

/** A file's rows for each series that holds shares. Without a series column, they all have the same. */
async function readBySeries<Row extends { readonly series?: string }>(
  schema: TableSchema<Row>,
  path: string | undefined,
  baskets: readonly string[],
  config: Config,
): Promise<(series: string) => Row[]> {
  const rows = path === undefined ? [] : await readRows(schema, path, config);
  for (const { series, place } of rows) {
    if (series !== undefined) checkSeries(series, baskets, place);
    else if (rows.some((row) => row.series !== undefined)) {
      throw new IndexwrightError(
        "bad-data",
        "It has no series, and other rows do.",
        "Fill in all or none.",
        place,
      );
    }
  }
  return (name) => rows.filter((row) => baskets.includes(name) && (row.series ?? name) === name);
}

async function readBooks(
  given: ConfigOpeningState,
  { series }: Index,
  config: Config,
): Promise<OpeningBook[]> {
  const names = series.map(({ name }) => name);
  const baskets = series.filter(({ convertedFrom }) => convertedFrom === undefined).map(({ name }) => name);
  const divisors = bySeries("divisor", given, baskets);
  const levels = bySeries("level", given, names);
  const sharesOf = await readBySeries(sharesTable, given.shares, baskets, config);
  const dividendsOf = await readBySeries(dividendsTable, given.dividends, baskets, config);
  const figures = Object.entries(given.figures ?? {}).map(
    ([key, each]) => [key, new Decimal(each).toFixed()] as const,
  );
  return names.map((name) => {
    const shares = sharesOf(name)
      .map(({ id, shares }) => ({ id, shares: new Decimal(shares).toFixed() }))
      .sort((a, b) => compareText(a.id, b.id));
    const dividends = dividendsOf(name)
      .map(({ id, ex_date: day, shares }) => ({
        id,
        exDate: formatDay(day),
        shares: new Decimal(shares).toFixed(),
      }))
      .sort((a, b) => compareText(a.exDate, b.exDate) || compareText(a.id, b.id));
    return {
      series: name,
      ...(shares.length > 0 && { shares }),
      ...(divisors.has(name) && { divisor: divisors.get(name) }),
      ...(levels.has(name) && { level: levels.get(name) }),
      ...(figures.length > 0 && { figures: Object.fromEntries(figures) }),
      ...(dividends.length > 0 && { dividends }),
    };
  });
}

async function readSelection(path: string, config: Config): Promise<OpeningState["selection"]> {
  const rows = await readRows(selectionTable, path, config);
  const unranked = rows.find(({ rank }) => rank === undefined);
  if (unranked && rows.some(({ rank }) => rank !== undefined)) {
    throw new IndexwrightError(
      "bad-data",
      "It has no rank, and other rows do.",
      "Fill in all or none.",
      unranked.place,
    );
  }
  return rows
    .sort((a, b) => (a.rank ?? 0) - (b.rank ?? 0))
    .map(({ id, score, weight }) => ({
      id,
      ...(score !== undefined && { score }),
      ...(weight !== undefined && { weight }),
    }));
}

/** An `openingState` of the config with its files read, for an index that is otherwise configured. */
export async function readOpeningState(
  given: ConfigOpeningState,
  index: Index,
  config: Config,
): Promise<OpeningState> {
  try {
    const books = await readBooks(given, index, config);
    const selection =
      given.selection === undefined ? undefined : await readSelection(given.selection, config);
    return { day: parseDay(given.date), books, ...(selection && { selection }) };
  } catch (error) {
    throw error instanceof IndexwrightError
      ? stamp(error, { index: index.id, stage: "openingState" })
      : error;
  }
}
