import { type Day, formatDay, type Index, IndexwrightError, type Market } from "@indexwright/core";
import { dependencyOrder, didYouMean } from "@indexwright/core/host";
import { explainDay, type ExplainedDay, type Question, replay } from "@indexwright/results/internal";
import { type Config, flagDay } from "./config/config.js";
import { admitData } from "./data/admission.js";
import { readMarket } from "./data/market.js";
import { lastDayOfAny } from "./data/prepare.js";
import { findIndex, unknownIndex } from "./indices/lookup.js";
import { loadWithUnderlyings, withHintForUnlisted } from "./data/underlyings.js";
import type { ProjectOptions } from "./options.js";
import type { ExplainedForward } from "./production/left.js";

export interface ExplainOptions {
  /** An index, or one of its series. */
  readonly index: string;
  /** As YYYY-MM-DD. */
  readonly date: string;
  /** A security, to learn why it is in or out. */
  readonly id?: string;
}

export interface Explanation extends ExplainedDay {
  /** Set if the config says that the data is invented. */
  readonly invented?: true;
  /** Set if the ledger has a forward correction that has left this day, or the one before, as it was published. */
  readonly forward?: ExplainedForward;
}

/** The indices that have to be calculated before this one. */
function underlyingsOf(index: Index, all: readonly Index[], market: Market): Index[] {
  const order = dependencyOrder(all, market);
  const found = new Set(order.get(index));
  for (const each of found) for (const further of order.get(each)!) found.add(further);
  return [...found];
}

function checkQuestion({ index, day, id }: Question, underlyings: readonly Index[], market: Market): void {
  const isOverlay = index.terms.follows !== undefined;
  const end: Day = isOverlay ? lastDayOfAny([index, ...underlyings], market) : (market.lastDay ?? day);
  if (day > end) {
    const problem = `The data ends on ${formatDay(end)}, before ${formatDay(day)}.`;
    throw new IndexwrightError("missing-data", problem, "Name an earlier --date, or add the later data.");
  }
  if (id === undefined) return;
  if (!index.methods[0]?.selector) {
    const read = index.needs.underlyings.map(({ series }) => series).join(" and ");
    const problem = `It selects no securities, and reads ${read}.`;
    throw new IndexwrightError("config", problem, "Name that index, or leave out --id.", { index: index.id });
  }
  if (market.on(end).has(id)) return;
  const remedy = didYouMean(id, market.on(end).ids()) || "Give an id from that table.";
  throw new IndexwrightError("config", `The securities table has no ${id}.`, remedy);
}

export async function explain(
  config: Config,
  options: ExplainOptions,
  project: ProjectOptions,
): Promise<Explanation> {
  const day = flagDay("--date", options.date);
  const indices = await loadWithUnderlyings(config);
  const index = findIndex(options.index, indices)?.index;
  if (!index) throw unknownIndex(options.index, indices);
  const series = index.id === options.index ? index.series.map(({ name }) => name) : [options.index];
  const question = { index, series, day, id: options.id };

  const all = indices.map((each) => each.index);
  const data = await readMarket(config, all, "times");
  const { market } = data;
  try {
    const underlyings = underlyingsOf(index, all, market);
    admitData(data, [index, ...underlyings], day);
    checkQuestion(question, underlyings, market);
    const replayed = replay(index, underlyings, market, day);
    const [{ siteOf }, { explainForward }] = [
      await import("./production/ledger.js"),
      await import("./production/left.js"),
    ];
    const days = { index: index.id, series, day, previous: replayed.before?.day ?? day };
    const forward = await explainForward(siteOf(config, project), days, project.ledger !== undefined);
    return {
      ...explainDay(question, replayed, market),
      ...(forward && { forward }),
      ...(config.invented && { invented: true }),
    };
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  }
}
