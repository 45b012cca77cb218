import { fileURLToPath } from "node:url";
import { z } from "@indexwright/core";
import { format, resolveConfig } from "prettier";
import { expect, test } from "vitest";
import rules from "../packages/index-rules/src/index.js";
import { configSchema } from "../packages/project/src/config/schema.js";

const FILE = fileURLToPath(new URL("../apps/runner/indexwright.schema.json", import.meta.url));

/** The config's, with the parameters of an index from rules. None is required, as a grid or a change gives only some. */
function publishedSchema() {
  const options = { io: "input", target: "draft-7" } as const;
  const schema = z.toJSONSchema(configSchema, options);
  const { type, properties, additionalProperties } = z.toJSONSchema(rules.params, options);
  const params = { $ref: "#/definitions/rules" };
  Object.assign(schema.properties.indices.items, {
    if: { properties: { plugin: { const: "@indexwright/index-rules" } }, required: ["plugin"] },
    then: { properties: { params, changes: { type: "array", items: { type, properties: { params } } } } },
  });
  return { ...schema, definitions: { rules: { type, properties, additionalProperties } } };
}

// After a change to the config, `npx vitest run config-schema --update` writes the file again.
test("the published JSON Schema is that of the config", async () => {
  const text = await format(JSON.stringify(publishedSchema(), undefined, 2), {
    ...(await resolveConfig(FILE)),
    filepath: FILE,
  });
  await expect(text).toMatchFileSnapshot(FILE);
});
