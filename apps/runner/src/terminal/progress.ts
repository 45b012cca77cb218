import { printable } from "./text.js";

export interface Progress {
  readonly isShown: boolean;
  /** `share` is the part of the work that is done, from 0 to 1. */
  update(share: number, label: string): void;
  stop(): void;
}

const STEPS = 1000;

/** A bar on standard error, which leaves no trace. Where that is no terminal, nothing is shown. */
export async function startProgress(label: string): Promise<Progress> {
  if (!process.stderr.isTTY) return { isShown: false, update: () => undefined, stop: () => undefined };
  const { SingleBar, Presets } = await import("cli-progress");
  // With line wrapping left alone, an interrupted run leaves the terminal as it found it.
  const options = {
    format: "{bar} {percentage}% {label}",
    barsize: 24,
    clearOnComplete: true,
    linewrap: true,
  };
  const bar = new SingleBar(options, Presets.shades_classic);
  bar.start(STEPS, 0, { label });
  return {
    isShown: true,
    update: (share, text) => bar.update(Math.floor(share * STEPS), { label: printable(text) }),
    stop: () => bar.stop(),
  };
}
