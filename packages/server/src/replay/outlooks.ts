import { type Day, formatDay, type Index, Market, type Review, type Schedule } from "@indexwright/core";
import { scheduleOf } from "@indexwright/core/host";
import type { Scene } from "./scene.js";

/** What only an index's plugin knows of it. */
export interface Outlook {
  readonly name: string;
  /** By series. */
  readonly currencies: Readonly<Record<string, string>>;
  readonly nextReview?: { readonly selectionDate: string; readonly adjustmentDate: string };
}

/** The first that is not yet carried out, even if it is selected. */
function reviewAfter(schedule: Schedule, day: Day): Review {
  let next = schedule.after(day);
  for (
    let each = schedule.onOrBefore(day);
    each.adjustmentDay > day;
    each = schedule.onOrBefore(each.selectionDay - 1)
  )
    next = each;
  return next;
}

function nextReviewOf(index: Index, calendars: Market, day: Day): Outlook["nextReview"] {
  if (!index.methods.some(({ selector }) => selector)) return undefined;
  const { selectionDay, adjustmentDay } = reviewAfter(scheduleOf(index, calendars.exchanges), day);
  if (!Number.isFinite(selectionDay)) return undefined;
  return { selectionDate: formatDay(selectionDay), adjustmentDate: formatDay(adjustmentDay) };
}

/** By index, from the installed plugins. Of the dataset it reads just the calendars. */
export async function outlooks({ site, published }: Scene): Promise<[index: string, Outlook][]> {
  const calendars = Market.of(await published.dataset(["calendars"]));
  const found: [string, Outlook][] = [];
  for (const { id, lastDay, ended, method } of await published.indices()) {
    try {
      const { index } = await site.load(method.source);
      const currencies = Object.fromEntries(index.series.map(({ name, currency }) => [name, currency]));
      const nextReview = ended ? undefined : nextReviewOf(index, calendars, lastDay);
      found.push([id, { name: index.config.plugin.name, currencies, nextReview }]);
    } catch {
      // An index whose plugin is missing or fails is listed all the same, without these.
    }
  }
  return found;
}
