import {
  CALCULATOR,
  basketCalculator,
  datasetFromRows,
  formatDay,
  IndexwrightError,
  Market,
  parseDay,
} from "@indexwright/core";
import { describe, expect, it } from "vitest";
import { Inputs, type Ledger } from "../src/index.js";
import { licenseeRows } from "../src/licensees.js";
import { basket } from "./support/plugins.js";
import { ALPHA, AUTHORITY, indexOf, levelsIn, market, production, TWICE } from "./support/world.js";
import { sqliteStore } from "./support/databases.js";

const SLIP = parseDay("2021-03-09");

/** ALPHA, with some days' steps altered. */
function altered(alter, corrections?) {
  return {
    ...basket,
    corrections,
    register(container, params) {
      const register = (token, provider) => token !== CALCULATOR && container.register(token, provider);
      basket.register({ register }, params);
      const calculator = basketCalculator({ rounding: { prices: 4, rates: 4 } });
      const step = (state, input) => alter(calculator.step(state, input), input.day);
      container.register(CALCULATOR, { useValue: { ...calculator, step } });
    },
  };
}

/** Halves the divisor after a day's close, so that the level is 2000 from the next day on. */
const halving = (on: number) => (step, day) => {
  const books = step.state.books.map((book) => ({ ...book, divisor: String(book.divisor / 2) }));
  return day === on ? { ...step, state: { ...step.state, books } } : step;
};

const WHOLE = {
  name: "whole-divisor",
  description: "The divisor stays whole.",
  explains: ({ after, through }) => after < SLIP && SLIP <= through,
  showsOn: ({ day }) => day === SLIP + 1,
};
const FAULTY = altered(halving(SLIP));
const MENDED = altered((step) => step, [WHOLE]);
const UNCORRECTED = {
  correction: "ALPHA/whole-divisor",
  description: WHOLE.description,
  days: 3,
  from: "2021-03-10",
  through: "2021-03-12",
};

/** The commands, as one release of the plugin runs them. */
function release(ledger: Ledger, plugin, version = "1.0.0") {
  const code = { plugins: { basket: plugin }, version };
  const load = async (source) => indexOf(source, code);
  const now = (data) => production(data, [ALPHA, TWICE], code);
  return {
    publish: (to: string, data = market()) => ledger.publish(now(data), { to: parseDay(to) }),
    restate: (from?: string) =>
      ledger.restate(now(market()), { ...AUTHORITY, load, from: from && parseDay(from) }),
    verify: async () => (await ledger.verify({ load })).indices,
    read: () => ledger.read(load),
  };
}

/** The backtest, 1 to 12 March, is one block. The live days of 15 to 17 March are another. */
async function publishedBy(plugin) {
  const { ledger } = await sqliteStore();
  await release(ledger, plugin).publish("2021-03-17");
  return ledger;
}

describe.each(["1.0.0", "1.0.1"])("after a correction, in version %s", (version) => {
  it("names the days that it explains, and recalculates the others and the overlay", async () => {
    const mended = release(await publishedBy(FAULTY), MENDED, version);
    expect(await mended.verify()).toMatchObject([
      { days: 10, skippedDays: 0, earlierDays: 3, uncorrected: [UNCORRECTED] },
      { days: 13, skippedDays: 0 },
    ]);
  });

  it("fails on a difference outside its condition, or in days that had the correction", async () => {
    const otherDay = await publishedBy(altered(halving(SLIP - 1)));
    const hadIt = await publishedBy(altered(halving(SLIP), [WHOLE]));
    const narrow = altered(
      (step) => step,
      [{ ...WHOLE, explains: (day) => day.part === "state" && WHOLE.explains(day) }],
    );
    await expect(release(otherDay, narrow, version).verify()).rejects.toThrow(
      "(day, ALPHA, 2021-03-09) differs",
    );
    await expect(release(hadIt, MENDED, version).verify()).rejects.toThrow(
      "(day, ALPHA, 2021-03-10) differs",
    );
    const [alpha] = await release(otherDay, narrow, version).publish("2021-03-18");
    expect(alpha.failure.message).toContain("The first day that would differ is 2021-03-09");
  });

  it("goes on publishing, and says so until a restatement applies it", async () => {
    const ledger = await publishedBy(FAULTY);
    const mended = release(ledger, MENDED, version);
    for (const to of ["2021-03-18", "2021-03-19"])
      expect(await mended.publish(to)).toMatchObject([{ days: 1, uncorrected: [UNCORRECTED] }, { days: 1 }]);
    expect((await levelsIn(ledger))["2021-03-19"]).toBe("2000.00");

    const [alpha, twice] = await mended.restate();
    expect(alpha.restatement.causes).toEqual([
      'the correction "ALPHA/whole-divisor": The divisor stays whole.',
    ]);
    expect([alpha, twice].map(({ restatement }) => formatDay(restatement.from))).toEqual([
      "2021-03-10",
      "2021-03-10",
    ]);
    expect(new Set(Object.values(await levelsIn(ledger)))).toEqual(new Set(["1000.00"]));
    expect((await mended.publish("2021-03-22"))[0].uncorrected).toBeUndefined();
    expect((await mended.verify())[0]).toMatchObject({ skippedDays: 0, earlierDays: 3 });
  });
});

describe("days that a correction would alter", () => {
  it("let a harmless change among them pass, and hide no other", async () => {
    const mended = release(await publishedBy(FAULTY), MENDED);
    await mended.publish("2021-03-18");
    const [refused] = await mended.publish("2021-03-19", market().closes("A", { "2021-03-11": 101 }));
    expect(refused.failure.message).toContain("prices A 2021-03-11: close was 100, is now 101");
    const [alpha] = await mended.publish("2021-03-19", market().closes("B", { "2021-03-11": 101 }));
    expect(alpha).toMatchObject({ days: 1, uncorrected: [UNCORRECTED] });
  });

  it("can be kept, from a day whose state is stored", async () => {
    const ledger = await publishedBy(FAULTY);
    const mended = release(ledger, MENDED);
    await expect(mended.restate("2021-03-12")).rejects.toThrow(
      "from 2021-03-10 or earlier, or from 2021-03-13 or later",
    );
    await mended.restate("2021-03-18");
    expect((await mended.publish("2021-03-18"))[0].uncorrected).toBeUndefined();
    expect((await levelsIn(ledger))["2021-03-18"]).toBe("2000.00");
    await mended.verify();
  });

  it("are read as published, and give no basket that was not", async () => {
    const published = await release(await publishedBy(FAULTY), MENDED).read();
    const records = [];
    for await (const record of published.explainedRecords("ALPHA")) records.push(record);
    const bare = records.filter(({ explanations }) => explanations.length === 0);
    expect(bare.map(({ levels, notes }) => [levels[0].level, notes[0]?.code])).toEqual([
      ["2000.00", "earlier-release"],
      ["2000.00", undefined],
      ["2000.00", undefined],
    ]);
    const rowsOn = (date: string) => licenseeRows(published, "ALPHA", parseDay(date));
    await expect(rowsOn("2021-03-11")).rejects.toThrow("An earlier release calculated 2021-03-11");
    const last = await rowsOn("2021-03-12");
    expect(last).toMatchObject({ close: [], unexplained: expect.stringContaining("whole-divisor") });
    expect(last.open).toHaveLength(4);
  });

  it("include those that the code refuses", async () => {
    const refuse = (step, day) => {
      if (day === SLIP) throw new IndexwrightError("bad-data", "It is odd.", "Mend it.");
      return step;
    };
    const explains = ({ error }) => error?.problem === "It is odd.";
    const strict = release(await publishedBy(basket), altered(refuse, [{ ...WHOLE, explains }]));
    expect((await strict.verify())[0]).toMatchObject({ days: 9, earlierDays: 4 });
    expect((await strict.publish("2021-03-18"))[0].days).toBe(1);
  });
});

it("holds an earlier release's level against the shares and the divisor that it published", async () => {
  const mended = altered((step) => step, [{ ...WHOLE, keepsCloses: true }]);
  // Half the divisor is twice the level.
  const honest = await release(await publishedBy(FAULTY), mended).verify();
  expect(honest[0].uncorrected).toEqual([UNCORRECTED]);
  const forged = (step, day) =>
    day === SLIP + 2
      ? { ...step, levels: step.levels.map((each) => ({ ...each, level: "2000.01" })) }
      : halving(SLIP)(step, day);
  await expect(release(await publishedBy(altered(forged)), mended).verify()).rejects.toThrow(
    "2021-03-11: ALPHA was 2000.01, but its published shares and divisor give 2000.0000",
  );
});

it("takes a new warning for no difference, if a correction brings it", async () => {
  const ledger = await publishedBy(basket);
  const warn = (step) => ({ ...step, notes: [{ kind: "warning", code: "few", message: "There are few." }] });
  await expect(release(ledger, altered(warn)).verify()).rejects.toThrow("notes");
  const listed = release(
    ledger,
    altered(warn, [{ name: "few", description: "Few are warned of.", notes: ["few"] }]),
  );
  const [alpha] = await listed.publish("2021-03-18");
  expect([alpha.days, alpha.revision, alpha.uncorrected]).toEqual([1, undefined, undefined]);
  expect((await listed.verify())[0]).toEqual({
    index: "ALPHA",
    days: 14,
    skippedDays: 0,
    changedVersions: [],
  });
});

describe("after a correction to how files are read", () => {
  /** Publishes as a release without any correction, and gives what the installed one then says of the data. */
  async function refusal(before, after, pricesFile = "prices.csv") {
    const { ledger } = await sqliteStore();
    const { indices, inputs } = production(before);
    const earlier = indices.map((each) => ({ ...each, index: { ...each.index, corrections: [] } }));
    await ledger.publish({ indices: earlier, inputs }, { to: parseDay("2021-03-10") });
    const dataset = datasetFromRows(after.tables);
    const prices = { ...dataset.prices!, source: { files: [pricesFile] } };
    const [{ failure }] = await ledger.publish({
      indices,
      inputs: new Inputs(Market.of({ ...dataset, prices })),
    });
    return failure!.message;
  }

  it("names the one that brings a column which the rows fill", async () => {
    const quoting = (terms) =>
      market()
        .fx("EUR", "USD", null, { from: "2021-03-08", to: "2021-03-08" })
        .rows("fx", [{ date: "2021-03-08", base: "EUR", quote: "USD", spot: 1.25, ...terms }]);
    const message = await refusal(quoting({}), quoting({ unit: 10 }));
    expect(message.match(/.*the correction "[\w-]+"/g)).toEqual([
      '  fx is read differently since the correction "rate-units"',
    ]);
  });

  it.each([
    ["prices/March.XLSX", ['"workbook-cells"']],
    ["prices.parquet", ['"parquet-types"']],
    ["prices.csv", null],
  ])("names the one of the format of %s", async (file, named) => {
    const message = await refusal(market(), market().closes("A", { "2021-03-04": 101 }), file);
    expect(message.match(/(?<=prices may be read differently since the correction )"[\w-]+"/g)).toEqual(
      named,
    );
  });
});
