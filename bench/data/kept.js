import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";

/** Invents a folder's data with `write`, unless an earlier run with --keep left it there. Returns what that returned. */
export function kept(folder, write, ...size) {
  const file = join(folder, "invented.json");
  const recipe = JSON.stringify([write.name, size]);
  const earlier = existsSync(file) && JSON.parse(readFileSync(file, "utf8"));
  if (earlier.recipe === recipe) return earlier.result;
  rmSync(join(folder, "data"), { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const result = write(folder, ...size);
  writeFileSync(file, JSON.stringify({ recipe, result }));
  return result;
}
