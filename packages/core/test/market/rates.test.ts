import { describe, expect, it } from "vitest";
import { datasetFromRows, Market, parseDay } from "../../src/index.js";

/** The view of 10 March, from rows of day of the month, pair, spot and forward. */
function viewOf(...rows) {
  const fx = rows.map(([day, pair, spot, forward_1m]) => ({
    date: `2021-03-${day}`,
    base: pair.slice(0, 3),
    quote: pair.slice(3),
    spot,
    forward_1m,
  }));
  return Market.of(datasetFromRows({ fx })).on(parseDay("2021-03-10"));
}

const rate = (view, from, to, places) => view.exactRate(from, to, places).value.toString();

describe("an exchange rate", () => {
  it("is the last on or before the day", () => {
    expect(
      rate(viewOf(["08", "EURUSD", 1.1], ["09", "EURUSD", 1.2], ["11", "EURUSD", 1.3]), "EUR", "USD"),
    ).toBe("1.2");
  });

  it("among equally fresh routes is the pair, its inverse, a cross through EUR, then through USD", () => {
    const routes = [
      [["10", "CHFJPY", 100]],
      [["10", "JPYCHF", 0.008]],
      [
        ["10", "EURCHF", 2],
        ["10", "EURJPY", 300],
      ],
      [
        ["10", "USDCHF", 0.5],
        ["10", "USDJPY", 80],
      ],
    ];
    const rates = routes.map((_, at) => rate(viewOf(...routes.slice(at).flat()), "CHF", "JPY"));
    expect(rates).toEqual(["100", "125", "150", "160"]);
  });

  it("takes the freshest route, where a cross is as old as its older leg", () => {
    const pair = ["09", "CHFJPY", 100];
    expect(rate(viewOf(pair, ["10", "EURCHF", 2], ["10", "EURJPY", 300]), "CHF", "JPY")).toBe("150");
    expect(rate(viewOf(pair, ["08", "EURCHF", 2], ["10", "EURJPY", 300]), "CHF", "JPY")).toBe("100");
  });

  it("is rounded once, in the direction that is at least 1", () => {
    // 124.99996 yen a dollar rounds to 125; dollars a yen are not rounded to 0.0080.
    expect(rate(viewOf(["10", "USDJPY", 124.99996]), "JPY", "USD", 4)).toBe("0.008");
    expect(rate(viewOf(["10", "USDJPY", 160.00004]), "JPY", "USD", 4)).toBe("0.00625");
  });

  it.each(["GBp", "GBX"])("of %s is a hundredth of the pound's, after rounding", (pence) => {
    const view = viewOf(["10", "GBPUSD", 1.23456]);
    expect([rate(view, pence, "USD", 4), rate(view, "GBP", pence), view.rate(pence, "GBP")]).toEqual([
      "0.012346",
      "100",
      0.01,
    ]);
  });

  it("that is missing is an error with the pair and the day", () => {
    expect(() => viewOf(["11", "EURUSD", 1]).rate("EUR", "USD")).toThrow(
      "no exchange rate from EUR to USD on or before 2021-03-10",
    );
  });

  it("has a forward only together with the spot of its day", () => {
    const { day, spot, forward } = viewOf(["09", "USDJPY", 100, 99], ["10", "USDJPY", 110]).forward(
      "USD",
      "JPY",
    );
    expect([day, spot.toNumber(), forward.toNumber()]).toEqual([parseDay("2021-03-09"), 100, 99]);
  });
});
