import { once } from "node:events";
import { formatDay, IndexwrightError } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import { Intraday, type LevelListener } from "@indexwright/ledger/live";
import { findArchive, type LedgerFlags, withLedger } from "../production/ledger.js";
import { flagDay } from "../project/config.js";
import { inform } from "../terminal/text.js";
import { warn } from "../terminal/warnings.js";

export interface LiveFlags extends LedgerFlags {
  readonly date?: string;
}

/** A tick is far shorter. A feed without line ends must not fill the memory. */
const LONGEST_LINE = 65_536;

/** The lines of standard input, as many at a time as have come. One that is too long is cut. */
async function* batchesOfLines(): AsyncGenerator<string[], void> {
  let rest = "";
  for await (const chunk of process.stdin.setEncoding("utf8")) {
    const lines = (rest + (chunk as string)).split("\n");
    rest = lines.pop()!.slice(0, LONGEST_LINE);
    yield lines;
  }
  yield [rest];
}

async function follow(intraday: Intraday): Promise<void> {
  const quoted = new Map<string, string>();
  let output = "";
  // The time has been checked, and needs no escapes. The level keeps its trailing zeros.
  const onLevel: LevelListener = (time, series, level) => {
    const name = remember(quoted, series, () => JSON.stringify(series));
    output += `{"time":"${time}","series":${name},"level":${level}}\n`;
  };
  let number = 0;
  for await (const lines of batchesOfLines()) {
    for (const line of lines) {
      number++;
      const text = line.trim();
      const fault = text === "" ? undefined : intraday.take(text, onLevel);
      if (fault !== undefined) warn(`line ${number} is skipped: ${fault}`);
    }
    const isTaken = process.stdout.write(output);
    output = "";
    // An error, such as the reader going away, is reported by the stream's own handler.
    if (!isTaken && !(await once(process.stdout, "drain").catch(() => undefined))) return;
  }
}

export async function live(flags: LiveFlags): Promise<void> {
  const day = flags.date === undefined ? undefined : flagDay("--date", flags.date);
  const { location, load } = await findArchive(flags);
  const intraday = await withLedger(location, false, async (ledger) =>
    Intraday.open(await ledger.read(load), { day }),
  );
  if (intraday.sessions.length === 0) {
    const remedy = "Publish one whose guideline has intraday hours.";
    throw new IndexwrightError("config", "The ledger has no index with intraday levels.", remedy);
  }
  for (const { index, day, opens, closes } of intraday.sessions) {
    const [from, to] = [opens, closes].map((instant) =>
      new Date(instant).toISOString().replace(":00.000", ""),
    );
    inform(`${index} is calculated for ${formatDay(day)}, from ${from} to ${to}.`);
  }
  await follow(intraday);
}
