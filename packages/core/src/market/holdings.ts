import { type Day, formatDay } from "@indexwright/calendars";
import { compareText, countUpTo, groupBy } from "../collections.js";
import { IndexwrightError } from "../errors.js";
import { decisionsTable } from "../tables/decisions.js";
import { type Dataset, rowsOf } from "../tables/table.js";
import type { Shares } from "./view.js";

/** What a day did to the basket of a series. */
export interface BasketChange {
  readonly index: string;
  /** The shares that changed, as they ended the day. */
  readonly shares: readonly Shares[];
  /** Set if these are all that it holds, as on its first day. */
  readonly isWhole?: boolean;
}

interface Change {
  readonly series: string;
  readonly day: Day;
  readonly basket?: BasketChange;
}

/** The baskets of other indices, by series and by index. An index's is that of its first series. */
export class Baskets {
  constructor(private readonly changes: ReadonlyMap<string, readonly Change[]> = new Map()) {}

  with(published: readonly Change[]): Baskets {
    const changes = published.filter(({ basket }) => basket).sort((a, b) => a.day - b.day);
    const bySeries = groupBy(changes, ({ series }) => series);
    const byIndex = [...groupBy(changes, ({ basket }) => basket!.index)].map(
      ([index, [first]]) => [index, bySeries.get(first!.series)!] as const,
    );
    return new Baskets(new Map([...this.changes, ...byIndex, ...bySeries]));
  }

  firstDay(name: string): Day | undefined {
    return this.changes.get(name)?.[0]?.day;
  }

  /** After a day's close and any rebalance. */
  on(name: string, day: Day, dataset: Dataset): Shares[] {
    const all = this.changes.get(name) ?? [];
    const [first] = all;
    if (!first?.basket!.isWhole) {
      const remedy = "Name an index of the config that holds shares, and that has begun by this day.";
      throw new IndexwrightError("missing-data", `The holdings of ${name} are not known.`, remedy);
    }
    if (day < first.day) {
      const problem = `It reads the holdings of ${name} on ${formatDay(day)}, but those begin on ${formatDay(first.day)}.`;
      throw new IndexwrightError("short-history", problem, `Start ${name} earlier.`);
    }
    const end = rowsOf(decisionsTable, dataset.decisions).find(
      ({ index, type, date }) => index === first.basket!.index && type === "terminate" && date < day,
    );
    if (end) {
      const problem = `It reads the holdings of ${name}, which ended on ${formatDay(end.date)}.`;
      throw new IndexwrightError(
        "missing-data",
        problem,
        "Record a terminate decision, or change the method.",
      );
    }
    const held = new Map<string, Shares>();
    for (const { basket } of all.slice(
      0,
      countUpTo(
        all.map((each) => each.day),
        day,
      ),
    )) {
      if (basket!.isWhole) held.clear();
      for (const each of basket!.shares) {
        if (Number(each.shares) === 0) held.delete(each.id);
        else held.set(each.id, each);
      }
    }
    return [...held.values()].sort((a, b) => compareText(a.id, b.id));
  }
}
