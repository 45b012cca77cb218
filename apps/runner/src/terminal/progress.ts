import type { Listener } from "@indexwright/project";
import { printable } from "./text.js";

const STEPS = 1000;

/** A bar on standard error from the first news on, which leaves no trace. Where that is no terminal, there is none. */
export async function startProgress(): Promise<Pick<Listener, "onProgress"> & { readonly stop: () => void }> {
  if (!process.stderr.isTTY) return { stop: () => undefined };
  const { SingleBar, Presets } = await import("cli-progress");
  // With line wrapping left alone, an interrupted run leaves the terminal as it found it.
  const options = {
    format: "{bar} {percentage}% {label}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  };
  const bar = new SingleBar(options, Presets.shades_classic);
  return {
    onProgress(share, text) {
      const [step, payload] = [Math.floor(share * STEPS), { label: printable(text) }];
      if (bar.isActive) bar.update(step, payload);
      else bar.start(STEPS, step, payload);
    },
    stop: () => bar.stop(),
  };
}
