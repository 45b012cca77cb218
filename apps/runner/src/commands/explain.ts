import { type Day, formatDay, type Index, IndexwrightError, type Market } from "@indexwright/core";
import { dependencyOrder, didYouMean } from "@indexwright/core/host";
import { explainDay, type Question } from "../explain/day.js";
import { replay } from "../explain/replay.js";
import { dayText } from "../explain/text/day.js";
import { admitData } from "../project/admission.js";
import { flagDay, readConfig } from "../project/config.js";
import { loadIndices } from "../project/indices.js";
import { findIndex, unknownIndex } from "../project/lookup.js";
import { readMarket } from "../project/market.js";
import { withHintForUnlisted, withUnderlyings } from "../project/underlyings.js";
import { print, printJson } from "../terminal/text.js";

export interface ExplainFlags {
  readonly config?: string;
  readonly data?: string;
  readonly index: string;
  readonly date: string;
  readonly id?: string;
  readonly json?: boolean;
}

/** The indices that have to be calculated before this one. */
function underlyingsOf(index: Index, all: readonly Index[], market: Market): Index[] {
  const order = dependencyOrder(all, market);
  const found = new Set(order.get(index));
  for (const each of found) for (const further of order.get(each)!) found.add(further);
  return [...found];
}

function checkQuestion({ index, day, id }: Question, market: Market): void {
  const end: Day = market.lastDay ?? day;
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

export async function explain(flags: ExplainFlags): Promise<void> {
  const day = flagDay("--date", flags.date);
  const config = await readConfig({ config: flags.config, data: flags.data });
  const indices = await withUnderlyings(await loadIndices(config), config);
  const index = findIndex(flags.index, indices)?.index;
  if (!index) throw unknownIndex(flags.index, indices);
  const series = index.id === flags.index ? index.series.map(({ name }) => name) : [flags.index];
  const question = { index, series, day, id: flags.id };

  const all = indices.map((each) => each.index);
  const data = await readMarket(config, all);
  const { market } = data;
  try {
    const underlyings = underlyingsOf(index, all, market);
    admitData(data, [index, ...underlyings], day);
    checkQuestion(question, market);
    const explained = explainDay(question, replay(index, underlyings, market, day), market);
    const invented = config.invented ? "\n\nThe data is invented." : "";
    if (flags.json) printJson({ ...explained, ...(config.invented && { invented: true }) });
    else print(dayText(explained) + invented);
  } catch (error) {
    throw withHintForUnlisted(error, indices);
  }
}
