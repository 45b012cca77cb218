import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { configureIndex, datasetFromRows, Market, parseDay } from "@indexwright/core";
import { describe, expect, it } from "vitest";
import plugin from "../src/index.js";
import { documents, keywordRanker } from "../src/keyword-ranker.js";
import { newYork, run, scores } from "./support/market.js";

/** Each category's ranks by id, from rows of the documents table. */
function ranks(rows, params = {}, date = "2020-08-07") {
  const market = Market.of(datasetFromRows({ documents: rows }, [documents])).on(parseDay(date));
  const lists = [...keywordRanker(plugin.params.parse(params))(market)];
  return Object.fromEntries(
    lists.map(([category, list]) => [category, Object.fromEntries(list.map(({ id, rank }) => [id, rank]))]),
  );
}

const rowsOf = (texts, date = "2020-07-01") =>
  Object.entries(texts).map(([id, text]) => ({ date, id, text }));
const OTHERS = { FARM: "It grows wheat.", MINE: "It digs ore.", SHIP: "It builds ships." };
const blockchain = (texts, keywords) =>
  ranks(rowsOf({ ...OTHERS, ...texts }), { keywords: { blockchain: keywords } }).blockchain;

describe("the keyword ranker", () => {
  it("favours more mentions, then a shorter text, and leaves out a text with none", () => {
    const texts = {
      TWICE: "ledger and ledger",
      ONCE: "one good ledger",
      LONG: "a ledger among many other things",
    };
    expect(blockchain(texts, ["ledger"])).toEqual({ TWICE: 1, ONCE: 2, LONG: 3 });
  });

  it("favours a rare keyword, and gives equal texts one rank", () => {
    const texts = { A: "common word", B: "common word", RARE: "rare word" };
    expect(blockchain(texts, ["common", "rare"])).toEqual({ RARE: 1, A: 2, B: 2 });
  });

  it("matches a phrase whole, in any case and inflection", () => {
    const texts = { WHOLE: "Distributed-Ledgers for banks", APART: "ledger paper, distributed by post" };
    expect(blockchain(texts, ["distributed ledger"])).toEqual({ WHOLE: 1 });
  });

  it("reads each security's latest documents up to the day", () => {
    const rows = [
      ...rowsOf({ ...OTHERS, WAS: "bitcoin", IS: "wheat", WILL: "wheat" }),
      ...rowsOf({ WAS: "wheat", IS: "bitcoin" }, "2020-08-07"),
      ...rowsOf({ IS: "and wheat" }, "2020-08-07"),
      ...rowsOf({ WILL: "bitcoin" }, "2020-08-10"),
    ];
    expect(ranks(rows).blockchain).toEqual({ IS: 1 });
  });

  it("needs three documents", () => {
    expect(() => ranks(rowsOf({ A: "bitcoin" }))).toThrow(/needs documents of 3 securities.*documents table/);
  });

  it("selects by its default keywords, with no relevance table", () => {
    const texts = {
      ...OTHERS,
      FUND: "It runs ETFs and hedge funds.",
      COIN: "A bitcoin exchange with a digital wallet.",
    };
    const market = newYork().security(Object.keys(texts)).rows("documents", rowsOf(texts));
    expect(scores(run(market, { ranker: "keywords" }))).toEqual({ COIN: 4, FUND: 2 });
  });

  it("is disclosed as not ARTIS, also when a change of method brings it in", () => {
    const disclosures = (config) => configureIndex({ plugin, ...config }).terms.disclosures;
    const params = { ranker: "keywords" };
    expect(disclosures({})).toEqual([]);
    expect(disclosures({ params })).toEqual([expect.stringContaining("not ARTIS")]);
    expect(disclosures({ changes: [{ from: parseDay("2021-01-01"), params }] })).toHaveLength(1);
  });
});

const reference = process.env.INDEXWRIGHT_REFERENCE;

describe.skipIf(!reference)("on real company descriptions", () => {
  function realRanks() {
    const lines = gunzipSync(readFileSync(join(reference, "cases/real/data/documents.csv.gz")))
      .toString()
      .trim()
      .split("\n");
    // The text is the last column, and its quotes are no part of any word.
    const rows = lines.slice(1).map((line) => {
      const [date, id, ...text] = line.split(",");
      return { date, id, text: text.join(",") };
    });
    return ranks(rows, {}, "2021-04-21");
  }

  it("leads digitization with payment companies, and has the large fund houses near the top", () => {
    const lists = realRanks();
    const top = (category, count) => Object.keys(lists[category]).slice(0, count);
    // Card networks and payment processors, model-labelled.
    const payments = ["V", "MA", "AXP", "DFS", "PYPL", "WU", "FISV", "FIS", "GPN", "FLT", "JKHY", "3769.T"];
    expect(payments).toEqual(expect.arrayContaining(top("digitization-of-finance", 5)));
    expect(top("asset-management-makeover", 15)).toEqual(expect.arrayContaining(["BLK", "STT"]));
  });
});
