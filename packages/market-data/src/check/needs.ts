import { formatDay, groupBy, type Index, isDividend, type Market, parseDay } from "@indexwright/core";
import { type Finding, rowsOf, standardTables, unmetNeeds } from "@indexwright/core/host";
import { finding } from "./codes.js";
import { dayOfRate } from "./rates.js";

function missingSeries(index: Index, indices: readonly Index[], market: Market): Finding[] {
  const calculated = new Set(indices.flatMap(({ series }) => series.map(({ name }) => name)));
  return index.needs.underlyings
    .filter(({ series }) => !calculated.has(series) && market.firstLevelDay(series) === undefined)
    .map(({ series }) => finding("missing-series", `It reads the series ${series}, which has no levels.`));
}

/** These are warnings, as a calculation needs a rate only for the securities that it comes to hold. */
function missingForBasket(index: Index, market: Market): Finding[] {
  const { firstDay, lastDay, dataset } = market;
  if (index.needs.underlyings.length > 0 || firstDay === undefined || lastDay === undefined) return [];
  const findings: Finding[] = [];
  const { config, terms, series } = index;
  const start = config.opening?.day ?? config.start ?? parseDay(terms.base.date);
  if (start < firstDay || start > lastDay) {
    const message = `It starts on ${formatDay(start)}, but the closes run from ${formatDay(firstDay)} to ${formatDay(lastDay)}.`;
    findings.push(finding("start-outside-data", message));
  }

  const view = market.on(lastDay);
  const quoted = new Set(view.ids().map((id) => view.security(id).currency));
  for (const to of new Set(series.map(({ currency }) => currency))) {
    const lacking = [...quoted].filter((from) => dayOfRate(view, from, to) === undefined);
    if (lacking.length === 0) continue;
    const message = `It is calculated in ${to}, to which there is no exchange rate from ${lacking.join(", ")}.`;
    findings.push(finding("missing-rate", message));
  }

  if (!dataset.withholding || !series.some(({ returns }) => returns === "net")) return findings;
  const taxes = groupBy(rowsOf(standardTables.withholding, dataset.withholding), ({ country }) => country);
  const reported = new Set<string>();
  for (const action of view.actions(start)) {
    if (!isDividend(action) || action.withholding !== undefined) continue;
    const { id, exDate: day } = action;
    const { country } = market.on(day).security(id);
    if (reported.has(country) || taxes.get(country)?.some(({ from }) => from <= day)) continue;
    reported.add(country);
    const message = `It reinvests dividends net of tax, and there is no withholding rate for ${country} on this day.`;
    findings.push(finding("missing-withholding", message, { id, day }));
  }
  return findings;
}

/** What each index needs and the dataset lacks, as far as that shows without calculating. */
export function checkNeeds(indices: readonly Index[], market: Market): Finding[] {
  return indices.flatMap((index) =>
    [
      ...unmetNeeds(index, market),
      ...missingSeries(index, indices, market),
      ...missingForBasket(index, market),
    ].map((found) => ({ ...found, index: index.id })),
  );
}
