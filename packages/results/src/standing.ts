import type { Engine, EngineState } from "@indexwright/core";

/** An index after one day's close, with an engine on its method and inputs. */
export interface Standing {
  readonly engine: Engine;
  readonly state: EngineState;
}
