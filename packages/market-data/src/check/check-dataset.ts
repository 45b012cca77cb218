import type { Market } from "@indexwright/core";
import type { Finding } from "@indexwright/core/host";
import { checkContinuity } from "./continuity.js";
import { checkDividends } from "./dividends.js";
import { checkEndings } from "./endings.js";
import { historiesOf } from "./history.js";
import { checkIds } from "./ids.js";
import { checkInterestRates } from "./interest-rates.js";
import { checkMoves } from "./moves.js";
import { Peers } from "./peers.js";
import { checkRates, type CurrencyUse } from "./rates.js";
import { stepsOf } from "./steps.js";
import { TradingDays } from "./trading-days.js";

/** The faults that show when a dataset's rows are held against each other. They depend on the dataset alone. */
export function checkDataset(market: Market): Finding[] {
  const findings: Finding[] = [];
  const tradingDays = new TradingDays(market);
  const uses = new Map<string, CurrencyUse>();
  const histories = [...historiesOf(market)];
  const peers = new Peers(histories);
  for (const history of histories) {
    const steps = stepsOf(market, history, findings);
    checkMoves(history, steps, peers, findings);
    checkDividends(history, steps, findings);
    checkContinuity(history, market.lastDay!, findings);
    tradingDays.checkCloses(history, findings);

    const { currency, days } = history;
    const { first = Infinity, last = -Infinity, securities = 0 } = uses.get(currency) ?? {};
    uses.set(currency, {
      first: Math.min(first, days[0]!),
      last: Math.max(last, days.at(-1)!),
      securities: securities + 1,
    });
  }
  checkEndings(market, histories, findings);
  tradingDays.checkExchanges(findings);
  checkRates(market, uses, findings);
  checkInterestRates(market, findings);
  checkIds(market, findings);
  return findings;
}
