const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Catches the first request to stop. A second one ends the process at once. Returns what stops the listening. */
export function onStopSignal(listener: () => void): () => void {
  const unlisten = (): void => SIGNALS.forEach((signal) => process.off(signal, stop));
  function stop(): void {
    unlisten();
    listener();
  }
  for (const signal of SIGNALS) process.on(signal, stop);
  return unlisten;
}
