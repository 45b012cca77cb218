import { setFlagsFromString } from "node:v8";

/** They change when V8 compiles and collects, and not what the code does. */
const FLAGS = [
  // Hundreds of functions that a short run is soon done with would be optimised, and the few that matter wait for them.
  { name: "interrupt-budget", usual: 67_584, tuned: 540_000 },
  // The heap would grow to four times what is in use.
  { name: "heap-growing-percent", usual: 0, tuned: 100 },
] as const;

export function tuneV8(to: "usual" | "tuned"): void {
  // That of Node 20. Later ones have other compilers, and other flags.
  if (!process.versions.v8.startsWith("11.3.")) return;
  for (const flag of FLAGS) setFlagsFromString(`--${flag.name}=${flag[to]}`);
}
