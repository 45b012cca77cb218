import type { Factsheet } from "../model/model.js";
import type { Overlay } from "../model/overlay.js";
import { type Html, html } from "./html.js";
import { block, chart, table } from "./parts.js";
import { CURRENCY, RETURN_AND_RISK, SERIES } from "./performance.js";

export function againstUnderlyings({ id, series }: Factsheet, { underlyings, effects }: Overlay): Html {
  // An overlay's own names for its effects are all that tells what it does.
  const hedges = effects.some(({ name }) => /hedg/i.test(name));
  const title = hedges ? "Hedged against unhedged" : "Against its underlying";
  const names = underlyings.map(({ name }) => name).join(" and ");
  const twin = underlyings.find(({ currency }) => currency === series[0]?.currency);
  const likeness = hedges && twin ? ` ${twin.name} is the unhedged one in ${twin.currency}.` : "";
  const columns = [SERIES, { ...CURRENCY, minor: false }, ...RETURN_AND_RISK];
  return html`${block(
    title,
    `${id} beside ${names}, on which it is built.${likeness} Each starts at 100 on the first day in view.`,
    [chart("underlyings", title), table(title, columns, [...series, ...underlyings])],
  )}
  ${
    effects.length > 0 &&
    block(
      hedges ? "Impact of the hedge" : "Effects",
      "The parts of the level's change since the start, in index points.",
      chart("effects", `Effects on ${id}`),
    )
  }`;
}
