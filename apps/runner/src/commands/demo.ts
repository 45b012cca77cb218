import { join } from "node:path";
import { demoFiles } from "../demo/files.js";
import { writeDemo } from "../demo/write.js";
import { inform } from "../terminal/text.js";
import { run } from "./run.js";

export async function demo(folder: string, { json }: { readonly json?: boolean }): Promise<void> {
  await writeDemo(folder, demoFiles());
  inform(`Wrote an invented dataset and its config to ${folder}`);
  await run({ config: join(folder, "indexwright.yaml"), json });
}
