import { once } from "node:events";
import { formatDay } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { Intraday, LevelListener } from "@indexwright/ledger/live";
import { batchesOfLines } from "../../terminal/lines.js";
import { inform } from "../../terminal/text.js";
import { warn } from "../../terminal/warnings.js";

function informOfSessions(intraday: Intraday): void {
  for (const { index, day, opens, closes } of intraday.sessions) {
    const [from, to] = [opens, closes].map((instant) =>
      new Date(instant).toISOString().replace(":00.000", ""),
    );
    inform(`${index} is calculated for ${formatDay(day)}, from ${from} to ${to}.`);
  }
}

export async function follow(intraday: Intraday): Promise<void> {
  informOfSessions(intraday);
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
