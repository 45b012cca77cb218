import { fileURLToPath } from "node:url";
import { z } from "@indexwright/core";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import { configSchema } from "../../../packages/project/src/config/schema.js";

const FILE = fileURLToPath(new URL("../indexwright.schema.json", import.meta.url));

// After a change to the config, `npx vitest run config-schema --update` writes the file again.
test("the published JSON Schema is that of the config", async () => {
  const schema = z.toJSONSchema(configSchema, { io: "input", target: "draft-7" });
  const text = await format(JSON.stringify(schema, undefined, 2), {
    ...(await resolveConfig(FILE)),
    filepath: FILE,
  });
  await expect(text).toMatchFileSnapshot(FILE);
});
