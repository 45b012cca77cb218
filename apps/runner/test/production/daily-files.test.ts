import { renameSync } from "node:fs";
import { join } from "node:path";
import { Ledger } from "@indexwright/ledger";
import { prepareProduction, readConfig } from "@indexwright/project/internal";
import { expect, onTestFinished, test, vi } from "vitest";
import { folderWith, read, write } from "../support/files.js";
import { market, projectWith } from "./project.js";

/** Over 1,000 closes, so that they are cached. They are in a folder, and lack A's of 10 March 2021. */
async function published() {
  vi.stubEnv("INDEXWRIGHT_CACHE", folderWith());
  onTestFinished(() => void vi.unstubAllEnvs());
  const cwd = projectWith(market("2023-03-30"), { indices: [{ plugin: "./alpha.mjs" }] });
  const [header, ...lines] = read(cwd, "data/prices.csv").split("\n");
  const rowOf = (date: string) => lines.find((line) => line.includes(date) && line.split(",").includes("A"));
  const deliver = (name: string, rows: string[]) =>
    write(cwd, { [`data/prices/${name}.csv`]: [header, ...rows].join("\n") });
  const isLast = (line: string) => line.includes("2023-03-30");
  const history = lines.filter((line) => !isLast(line) && line !== rowOf("2021-03-10"));
  renameSync(join(cwd, "data/prices.csv"), join(cwd, "all.csv"));
  deliver("1", history);

  const ledger = await Ledger.open(":memory:", { create: true });
  onTestFinished(() => ledger.close());
  const publish = async () => {
    const { production } = await prepareProduction(
      await readConfig({ config: join(cwd, "indexwright.json") }),
    );
    return (await ledger.publish(production))[0];
  };
  expect((await publish()).failure).toBeUndefined();
  deliver("2", lines.filter(isLast));
  expect(await publish()).toMatchObject({ days: 1 });
  return { ledger, publish, deliver, history, rowOf };
}

const dearer = (row: string) => row.replace(",100", ",101");

test("the months' hashes that are kept from the eve are those of the rows", async () => {
  const { ledger, publish } = await published();
  const head = await ledger.head();
  vi.stubEnv("INDEXWRIGHT_CACHE", "off");
  expect((await publish()).failure).toBeUndefined();
  expect(await ledger.head()).toEqual(head);
});

test("a new file's row in an old month is noticed", async () => {
  const { publish, deliver, rowOf } = await published();
  deliver("3", [dearer(rowOf("2021-03-10"))]);
  expect((await publish()).failure?.message).toMatch(/first day that would differ is 2021-03-10/);
});

test("a changed row of an old file is noticed, though a new file comes with it", async () => {
  const { publish, deliver, history, rowOf } = await published();
  deliver(
    "1",
    history.map((line) => (line === rowOf("2021-04-14") ? dearer(line) : line)),
  );
  deliver("3", [rowOf("2021-03-10")]);
  expect((await publish()).failure?.message).toMatch(/first day that would differ is 2021-04-14/);
});
