import { column, datasetFromRows, defineTable, Market, z } from "@indexwright/core";
import { rowsOf, standardTables } from "@indexwright/core/host";
import fc from "fast-check";
import { expect, it, onTestFinished, vi } from "vitest";
import { Chain } from "../src/chain/chain.js";
import { Reader } from "../src/chain/reader.js";
import { Inputs } from "../src/index.js";
import { loadDataset } from "../src/inputs/stored.js";
import { onEachDatabase } from "./support/databases.js";
import { market } from "./support/world.js";

/** Its key leaves ties, and its date may be blank. */
const notes = (size: z.ZodType = z.number()) =>
  defineTable(
    "notes",
    z.object({
      id: z.string(),
      date: column.day.optional(),
      size: size.optional(),
      text: z.string().optional(),
    }),
    { key: ["id"], datedBy: "date", clash: () => false },
  );

const note = fc.record(
  {
    id: fc.constantFrom("A", "b", "é", "𝐀", "\uffff", "two\nlines"),
    date: fc.constantFrom("1969-12-31", "2021-01-31", "2021-02-01", "2021-02-02", "2021-02-28"),
    size: fc.constantFrom(0, -1, 0.1, 1e-300, 123456789.123456),
    text: fc.constantFrom("x", '"quoted"'),
  },
  { requiredKeys: ["id"] },
);

const inputsOf = (tables, pluginTables = []) =>
  new Inputs(Market.of(datasetFromRows(tables, pluginTables)), { pluginTables });

onEachDatabase("stored inputs", (_, newLocation) => {
  async function newChain() {
    const chain = await Chain.open(await newLocation(), true);
    onTestFinished(() => chain.close());
    const store = (inputs: Inputs) => chain.write((writer) => inputs.store(writer));
    const patchesAfter = async (after: number) =>
      (await (await chain.read()).all({ kind: "rows", after })).map(({ subject, date, body }) => [
        subject,
        date,
        body.added,
        body.removed,
      ]);
    return { chain, store, patchesAfter };
  }

  it("gives back every version row for row, whatever came between", async () => {
    const schema = notes();
    const { chain, store } = await newChain();
    const property = fc.asyncProperty(
      fc.array(fc.array(note, { maxLength: 12 }), { maxLength: 4 }),
      async (versions) => {
        const all = versions.map((rows) => inputsOf({ notes: rows }, [schema]));
        const entries = [];
        for (const inputs of all) entries.push(await store(inputs));
        for (const [at, entry] of entries.entries()) {
          const stored = await loadDataset(await chain.read(), entry);
          expect(rowsOf(schema, stored.notes)).toEqual(rowsOf(schema, all[at].market.dataset.notes));
        }
      },
    );
    await fc.assert(property, { numRuns: 15 });
  });

  it("adds a day's rows for a day, without reading the history of prices", async () => {
    const { store, patchesAfter } = await newChain();
    const first = await store(inputsOf(market("2021-04-28").tables));
    const all = vi.spyOn(Reader.prototype, "all");
    // The new id sorts first, so every code of the dictionary shifts.
    await store(
      inputsOf(market("2021-04-29").security("0", { close: null }).closes("0", { "2021-04-29": 7 }).tables),
    );
    const tablesRead = all.mock.calls.map(([{ subject }]) => subject);
    all.mockRestore();
    expect(tablesRead).toEqual(["securities"]);
    expect(await patchesAfter(first)).toEqual([
      ["fx", "2021-04", 1, 0],
      ["prices", "2021-04", 4, 0],
      ["securities", "undated", 1, 0],
    ]);
  });

  it("stores one row for a correction, and nothing for rows in another order", async () => {
    const { chain, store, patchesAfter } = await newChain();
    const { tables } = market();
    const first = await store(inputsOf(tables));
    expect(await store(inputsOf({ ...tables, prices: tables.prices.toReversed() }))).toBe(first);
    const second = await store(inputsOf(market().closes("B", { "2021-02-10": 99 }).tables));
    expect(await patchesAfter(first)).toEqual([["prices", "2021-02", 1, 1]]);

    const closeIn = async (version: number) =>
      rowsOf(standardTables.prices, (await loadDataset(await chain.read(), version)).prices).filter(
        ({ close }) => close === 99,
      );
    expect([(await closeIn(first)).length, (await closeIn(second)).length]).toEqual([0, 1]);
  });

  it("follows a table that is left out for a time, and a column that changes its type", async () => {
    const { chain, store } = await newChain();
    await store(inputsOf({ notes: [{ id: "A", size: 5 }] }, [notes()]));
    const without = await store(inputsOf({}));
    const retyped = await store(inputsOf({ notes: [{ id: "A", size: "five" }] }, [notes(z.string())]));
    expect(await loadDataset(await chain.read(), without)).toEqual({});
    expect(rowsOf(notes(z.string()), (await loadDataset(await chain.read(), retyped)).notes)).toEqual([
      { id: "A", size: "five" },
    ]);
  });
});
