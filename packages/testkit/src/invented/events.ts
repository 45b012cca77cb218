import type { InputRow } from "@indexwright/core";
import type { PlannedEvent } from "./companies.js";
import { type Random, significant } from "./random.js";

/** An action's columns, and what it does to one share. */
export interface Outcome {
  readonly terms: InputRow;
  /** The theoretical price after it. Worked out here, apart from the engine that the data is to test. */
  readonly price: number;
  readonly shareRatio: number;
}

/** Gives an event terms that suit the price before it. `usual` is the price at which the company began. */
export function settle({ type, child }: PlannedEvent, price: number, usual: number, random: Random): Outcome {
  const part = (low: number, high: number): number => significant(price * random.between(low, high), 3);
  const restated = (ratio: number, shareRatio: number): Outcome => ({
    terms: { type, ratio },
    price: price / shareRatio,
    shareRatio,
  });
  const offer = (ratio: number, newShares: number, offered: number): Outcome => ({
    terms: { type, ratio, price: offered },
    price: (price + newShares * offered) / (1 + newShares),
    shareRatio: 1 + newShares,
  });
  switch (type) {
    case "special_dividend": {
      const amount = part(0.03, 0.08);
      return { terms: { type, amount }, price: price - amount, shareRatio: 1 };
    }
    case "spin_off": {
      const [ratio, worth] = [random.pick([0.2, 0.25, 0.5]), part(0.3, 0.5)];
      return {
        terms: { type, ratio, price: worth, other_id: child!.id },
        price: price - ratio * worth,
        shareRatio: 1,
      };
    }
    case "rights": {
      const ratio = random.pick([0.1, 0.2, 0.25]);
      return offer(ratio, ratio, part(0.65, 0.85));
    }
    case "repurchase": {
      const ratio = random.pick([0.05, 0.1]);
      return offer(ratio, -ratio, part(1.1, 1.2));
    }
    case "split": {
      const ratio = price < usual / 2 ? 0.2 : random.pick([2, 2, 3, 4]);
      return restated(ratio, ratio);
    }
    case "stock_dividend": {
      const ratio = random.pick([0.05, 0.1, 0.2]);
      return restated(ratio, 1 + ratio);
    }
    case "capital_reduction": {
      const ratio = random.pick([1.25, 2]);
      return restated(ratio, 1 / ratio);
    }
  }
}
