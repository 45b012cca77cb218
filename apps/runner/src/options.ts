// The arguments and options that several commands share.

import { Argument, Option } from "@commander-js/extra-typings";

export const CONFIG = new Argument(
  "[config]",
  "a config file, or its folder (default: indexwright.yaml or .json in the working folder)",
);
export const DATA = new Option("--data <dir>", "the dataset's folder, in place of the config's");
export const LEDGER = new Option(
  "--ledger <file-or-url>",
  "an SQLite file or a postgres:// URL (default: the config's, or ledger.sqlite beside it)",
);
export const QUEUE = new Option(
  "--queue <url>",
  "hand the indices to workers, through a postgres:// or redis:// URL",
).conflicts("jobs");
export const ALL = new Option("--all", "list every finding, and not just the first few of each kind");
export const JSON_OUTPUT = new Option("--json", "print JSON in place of text");
export const STORED_CODE = new Option(
  "--stored-code",
  "run the ledger's own code, with your rights, for days that the installed code does not reproduce",
);
