import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { IndexwrightError, z } from "@indexwright/core";
import { remember } from "@indexwright/core/host";
import type { PluginCode } from "@indexwright/ledger";
import { importPlugin, type LoadedPlugin } from "../plugins/load.js";
import { sharedPackages } from "../plugins/share-core.js";
import type { Bundle } from "./bundle.js";

// A ledger may come from a stranger, so no path in it may lead out of the scratch folder, on any system.
const isName = (text: string): boolean => /^[^\\:\0]+$/.test(text) && !/^[. ]+$/.test(text);
const path = z.string().refine((text) => text.split("/").every(isName));
const packageName = path.refine((text) => /^(@[^/]+\/)?[^@/][^/]*$/.test(text));

const bundleSchema: z.ZodType<Bundle> = z
  .object({
    format: z.literal(1),
    entry: path,
    packages: z.array(
      z.object({
        folder: z.union([z.literal(""), path]),
        files: z.record(path, z.union([z.string(), z.object({ base64: z.string() })])),
        imports: z.record(packageName, z.int().min(0)),
      }),
    ),
  })
  .refine(({ packages }) =>
    packages.every(({ imports }) => Object.values(imports).every((at) => at < packages.length)),
  );

let scratch: string | undefined;

/** It lasts as long as the process, since a plugin may load a file at any time. */
function scratchFolder(): string {
  if (scratch !== undefined) return scratch;
  const made = realpathSync(mkdtempSync(join(tmpdir(), "indexwright-code-")));
  process.once("exit", () => rmSync(made, { recursive: true, force: true }));
  writeFileSync(join(made, "package.json"), "{}");
  for (const { name, folder } of sharedPackages()) link(made, name, folder);
  return (scratch = made);
}

function link(folder: string, name: string, target: string): void {
  const place = join(folder, "node_modules", name);
  mkdirSync(dirname(place), { recursive: true });
  symlinkSync(target, place, "junction");
}

/** Returns the plugin's module. The links come last, so that no file is written through one. */
function unpack({ entry, packages }: Bundle): string {
  const root = mkdtempSync(join(scratchFolder(), "plugin-"));
  for (const [at, { files }] of packages.entries()) {
    for (const [name, content] of Object.entries(files)) {
      const file = join(root, String(at), name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, typeof content === "string" ? content : Buffer.from(content.base64, "base64"));
    }
  }
  for (const [at, { imports }] of packages.entries()) {
    for (const [name, other] of Object.entries(imports))
      link(join(root, String(at)), name, join(root, String(other), packages[other]!.folder));
  }
  return join(root, "0", entry);
}

async function load({ name, version, content: code }: PluginCode): Promise<LoadedPlugin> {
  let file: string;
  try {
    file = unpack(bundleSchema.parse(JSON.parse(code)));
  } catch (error) {
    const { syscall, message } = error as NodeJS.ErrnoException;
    const why = syscall ? message : "its format is unknown, or a path in it leads out of its folder";
    const problem = `The stored code of ${name} ${version} cannot be unpacked: ${why}.`;
    throw new IndexwrightError("plugin", problem, "", {}, { cause: error });
  }
  return { ...(await importPlugin(`${name} ${version}, as stored,`, { name, version, file })), code };
}

const loaded = new Map<string, Promise<LoadedPlugin>>();

/** Imports a plugin from a ledger. Its code runs with the user's rights, on the installed engine. */
export function loadStoredPlugin(code: PluginCode): Promise<LoadedPlugin> {
  return remember(loaded, [code.name, code.version, code.content].join("\n"), () => load(code));
}
