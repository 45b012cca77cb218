// The library's command for a held day knows nothing of the call, and has to act on the same ledger and data.

interface Flags {
  readonly ledger?: string;
  readonly data?: string;
  readonly to?: string;
  readonly allowIncomplete?: boolean;
}

/** As one word of a shell's command. */
function quoted(word: string): string {
  return /^[\w./:=+@-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`;
}

/** A password must not reach a log. An unset variable in its place is refused as an empty name. */
function ledgerWord(location: string): string {
  const mayBeSecret = /^\s*postgres(ql)?:(.*:.*@|.*pass)/is.test(location);
  return mayBeSecret ? '"$LEDGER"' : quoted(location);
}

/** What a later command has to repeat of this one, as words of a shell. */
export function argumentsOf(
  config: string | undefined,
  { ledger, data, to, allowIncomplete }: Flags,
): string[] {
  return [
    config === undefined ? [] : quoted(config),
    ledger === undefined ? [] : ["--ledger", ledgerWord(ledger)],
    data === undefined ? [] : ["--data", quoted(data)],
    to === undefined ? [] : ["--to", quoted(to)],
    allowIncomplete ? "--allow-incomplete" : [],
  ].flat();
}

export function pasteable(message: string, again: readonly string[]): string {
  return message.replace(/^ +indexwright publish(?= --accept)/m, (command) => [command, ...again].join(" "));
}
