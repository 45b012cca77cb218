import type { Note } from "../plugin/records.js";
import type { DayInput, Step } from "../plugin/stages.js";
import { checkDecisions, setPrices } from "./committee.js";
import { explainMove } from "./explain.js";
import { Family } from "./family.js";
import { Overnight } from "./overnight.js";
import { Quotes } from "./quotes.js";
import type { BasketState } from "./state.js";

/** A holding whose action waits keeps its last price from before the ex-date, as its shares are not yet adjusted. */
function cumPrices(
  state: BasketState,
  family: Family,
  { market }: DayInput,
): { id: string; price?: number }[] {
  const waiting = market.actions(state.day).filter(({ id }) => {
    const position = family.baskets[0]?.position(id);
    return position && position.frozenAt === undefined && position.insolventFrom === undefined;
  });
  return waiting.reverse().map(({ id, exDate }) => ({ id, price: market.on(exDate - 1).price(id) }));
}

/** Actions, decisions and rebalances wait, and the books stay those of the last undisrupted day. */
export function disruptedDay(state: BasketState, input: DayInput, previous: Quotes): Step<BasketState> {
  const { rules } = previous;
  const disruptedDays = state.disruptedDays + 1;
  const message = `The market has been disrupted for ${disruptedDays} days in a row. The committee has to decide what to do.`;
  const notes: Note[] =
    disruptedDays === rules.disruptionNoticeDay ? [{ kind: "notice", code: "long-disruption", message }] : [];
  const step = { state: { ...state, disruptedDays }, notes };
  if (rules.onDisruption === "skip") return { ...step, levels: [] };

  const { day, market, decisions } = input;
  const family = new Family(state, input, rules);
  checkDecisions(setPrices(decisions, day), (id) => family.holds(id), state.plans);
  const quotes = new Quotes(market, rules, [
    ...cumPrices(state, family, input),
    ...setPrices(decisions, day),
  ]);
  const closings = family.baskets.map((basket) => {
    const valuation = basket.valuation(quotes);
    const night = new Overnight(basket, previous, market);
    return { basket, valuation, ...(input.explain && { explanation: explainMove(night, valuation) }) };
  });
  return { ...step, ...family.publish(closings, "estimated", previous) };
}
