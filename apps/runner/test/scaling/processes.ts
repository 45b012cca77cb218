import type { ChildProcess } from "node:child_process";
import { once } from "node:events";
import { afterEach } from "vitest";
import { type CallOptions, start } from "../support/command.js";

/** Follows a process by what it prints, so that no test has to guess how long anything takes. */
export function follow(child: ChildProcess) {
  const printed = { stdout: "", stderr: "" };
  for (const stream of ["stdout", "stderr"]) {
    child[stream].setEncoding("utf8").on("data", (text) => {
      printed[stream] += text;
      child.emit("printed");
    });
  }
  const ended = once(child, "close").then(([status]) => ({ status, ...printed }));
  return {
    printed,
    ended,
    async says(text: string) {
      while (!(printed.stdout + printed.stderr).includes(text)) {
        const hasEnded = await Promise.race([once(child, "printed").then(() => false), ended]);
        if (hasEnded) throw new Error(`It ended without saying "${text}":\n${printed.stderr}`);
      }
    },
    stop(signal: NodeJS.Signals) {
      child.kill(signal);
      return ended;
    },
  };
}

const launched = [];

afterEach(() => Promise.all(launched.splice(0).map((each) => each.stop("SIGKILL"))));

/** Starts the command. It is killed after the test, if it is still there. */
export function launch(args: readonly string[], options?: CallOptions) {
  const followed = follow(start(args, options));
  launched.push(followed);
  return followed;
}
