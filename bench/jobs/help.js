import { indexwright, inTurn, measure, ratio } from "../measure.js";

/** `indexwright --help` against a Node process that does nothing. */
export function help(folder, repeats) {
  const { empty, shown } = inTurn(5 * repeats, {
    empty: () => measure([process.execPath, "--eval", ""], folder),
    shown: () => indexwright(["--help"], folder),
  });
  return { rows: [ratio("--help / empty Node", shown, empty, { atMost: 3 })] };
}
