import { resolve } from "node:path";
import type { ProjectFlags } from "../project/config.js";
import { loadIndices } from "../project/indices.js";
import { loadBundled, readOptionalConfig } from "../project/lookup.js";
import { withUnderlyings } from "../project/underlyings.js";
import { describePlugin } from "../results/plugin-description.js";
import { pluginText } from "../terminal/plugin-text.js";
import { print, printJson } from "../terminal/text.js";

export async function plugins(flags: ProjectFlags & { readonly json?: boolean }): Promise<void> {
  const config = await readOptionalConfig(flags);
  const indices = config?.indices.length
    ? await withUnderlyings(await loadIndices(config), config)
    : await loadBundled(resolve());
  const described = indices.map(describePlugin);
  if (flags.json) printJson(described);
  else print(described.map(pluginText).join("\n\n"));
}
