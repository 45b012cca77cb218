import "reflect-metadata";
import { container as root } from "tsyringe";
import { IndexwrightError } from "../errors.js";
import { asParameters } from "../options.js";
import type { Method } from "../plugin/method.js";
import type { IndexPlugin } from "../plugin/plugin.js";
import {
  CALCULATOR,
  type Container,
  MAINTAINER,
  SELECTOR,
  type Service,
  WEIGHTER,
} from "../plugin/tokens.js";

/** The stages that an index of securities cannot do without. */
export type StageName = "selector" | "weighter" | "calculator";
export type AnyStage = StageName | "maintainer";

/** With the methods of which a stage needs at least one. */
const STAGES = {
  selector: { token: SELECTOR, calls: ["select"] },
  weighter: { token: WEIGHTER, calls: ["weigh"] },
  maintainer: { token: MAINTAINER, calls: ["replace", "atClose"] },
  calculator: { token: CALCULATOR, calls: ["step"] },
} as const;

/** Parameters can hold what JSON cannot tell apart, such as functions, and those count as equal only if identical. */
function isSame(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  const isData = (value: unknown): value is Record<string, unknown> =>
    Array.isArray(value) || (value instanceof Object && Object.getPrototypeOf(value) === Object.prototype);
  return isData(a) && isData(b) && Object.keys({ ...a, ...b }).every((key) => isSame(a[key], b[key]));
}

/** The containers of one method of one index. Stages that come from one plugin, under the same parameters, share one. */
export class Containers {
  readonly #host = root.createChildContainer();
  readonly #filled: { plugin: IndexPlugin; params: unknown; container: Container }[] = [];

  constructor(private readonly services: readonly Service[]) {
    for (const { token, value } of services) {
      const stage = Object.entries(STAGES).find(([, each]) => each.token === token)?.[0];
      if (stage)
        throw new IndexwrightError("config", `A ${stage} is no service.`, `Name its plugin under ${stage}.`);
      this.#host.register(token, { useFactory: () => value });
    }
  }

  /** Undefined if the plugin registers none. */
  stage<Name extends AnyStage>(name: Name, plugin: IndexPlugin, params: unknown): Method[Name] | undefined {
    const { token, calls } = STAGES[name];
    const container = this.#containerOf(plugin, params);
    if (!container.isRegistered<object>(token)) return undefined;
    // `resolve` would take the last of two in silence.
    const [resolved, ...others] = container.resolveAll<object>(token) as (
      Record<string, unknown> | undefined
    )[];
    if (others.length === 0 && calls.some((call) => typeof resolved?.[call] === "function"))
      return resolved as unknown as Method[Name];
    const problem =
      others.length > 0
        ? `It registers more than one ${name}.`
        : `Its ${name} has no ${calls.join(" or ")} method.`;
    throw new IndexwrightError("plugin", problem, "Correct its register function.", { plugin: plugin.id });
  }

  #containerOf(plugin: IndexPlugin, params: unknown): Container {
    const known = this.#filled.find((each) => each.plugin === plugin && isSame(each.params, params));
    if (known) return known.container;
    const container = this.#host.createChildContainer();
    plugin.register(container, asParameters(params, plugin.core));
    // A child's registration hides its parent's, and the host is to have the last word.
    for (const { token, value } of this.services) container.register(token, { useFactory: () => value });
    this.#filled.push({ plugin, params, container });
    return container;
  }
}
