import { Intraday } from "@indexwright/ledger/live";
import { parseTick } from "@indexwright/results/internal";
import type { Scene } from "./scene.js";

export interface Ticked {
  readonly levels: { readonly time: string; readonly series: string; readonly level: string }[];
  /** The lines that were skipped, by their place in the batch. */
  readonly faults: [at: number, fault: string][];
}

let open: { readonly scene: Scene; readonly calculator: Intraday } | undefined;
/** The latest tick of each security and pair. */
const latest = new Map<string, { readonly instant: number; readonly line: string }>();

/** A publication moves some indices on to their next day. The others must not fall back to their last closes. */
async function calculatorFor(scene: Scene): Promise<Intraday> {
  if (open?.scene === scene) return open.calculator;
  const calculator = await Intraday.open(scene.published);
  for (const { line } of [...latest.values()].sort((a, b) => a.instant - b.instant))
    calculator.take(line, () => undefined);
  open = { scene, calculator };
  return calculator;
}

function keep(line: string): void {
  const tick = parseTick(line);
  if (typeof tick === "string") return;
  const key = "id" in tick ? `id ${tick.id}` : `${tick.base}/${tick.quote}`;
  if (tick.instant >= (latest.get(key)?.instant ?? -Infinity))
    latest.set(key, { instant: tick.instant, line });
}

export async function intraday(scene: Scene, lines: readonly string[]): Promise<Ticked> {
  const calculator = await calculatorFor(scene);
  const { levels, faults }: Ticked = { levels: [], faults: [] };
  if (calculator.sessions.length === 0)
    return { levels, faults: lines.map((_, at) => [at, "The ledger has no index with intraday levels."]) };
  for (const [at, line] of lines.map((each) => each.trim()).entries()) {
    if (line === "") continue;
    const fault = calculator.take(line, (time, series, level) => levels.push({ time, series, level }));
    if (fault === undefined) keep(line);
    else faults.push([at, fault]);
  }
  return { levels, faults };
}
