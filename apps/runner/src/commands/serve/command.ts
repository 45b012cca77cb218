import { type Command, InvalidArgumentError } from "@commander-js/extra-typings";
import { HOST } from "../../library.js";
import { CONFIG, LEDGER, STORED_CODE } from "../../options.js";
import { batchesOfLines } from "../../terminal/lines.js";
import { onStopSignal } from "../../terminal/signals.js";
import { inform, print } from "../../terminal/text.js";

function wholeNumber(least: number, most: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from ${least} to ${most}.`);
  };
}

export function addServe(program: Command): void {
  program
    .command("serve")
    .description("serve the ledger over HTTP, with intraday levels if ticks are piped in")
    .addArgument(CONFIG)
    .addOption(LEDGER)
    .addOption(STORED_CODE)
    .option("--port <n>", "the port, or 0 for a free one (default: 8080)", wholeNumber(0, 65_535))
    .option("--host <h>", "the address to listen on (default: 127.0.0.1). Any but loopback needs --tokens")
    .option("--tokens <file>", "the tokens that clients must send, and what each may read")
    .option(
      "--rate <n>",
      "requests a minute for each client (default: 1200 with --tokens, and no limit without)",
      wholeNumber(1, 1e9),
    )
    .action(async (config, { host: address, ...flags }) => {
      const stopped = new Promise<void>((resolve) => onStopSignal(resolve));
      const [{ serve }, { warn }] = await Promise.all([
        import("@indexwright/server"),
        import("../../terminal/warnings.js"),
      ]);
      const ticks = process.stdin.isTTY ? undefined : batchesOfLines();
      const listener = { onWarning: warn, onInfo: inform };
      const server = await serve(config, { ...flags, address, host: HOST, ticks, ...listener });
      print(`Listening on ${server.url}`);
      await stopped;
      await server.close();
      if (ticks) process.stdin.destroy();
    });
}
