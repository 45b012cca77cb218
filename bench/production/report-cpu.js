// Preloaded into each measured process, to tell its CPU seconds on file descriptor 3.
import { writeSync } from "node:fs";

function seconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

let beforeOutput;
const write = process.stdout.write.bind(process.stdout);
process.stdout.write = (...args) => {
  beforeOutput ??= seconds();
  return write(...args);
};
process.on("exit", () => writeSync(3, JSON.stringify({ total: seconds(), beforeOutput })));
