import type { PluginDescription } from "@indexwright/project";
import { STAGES } from "@indexwright/project/internal";
import { indented, printable } from "../../terminal/text.js";

type Line = readonly [label: string, text: string | undefined];

function labelled(lines: readonly Line[]): string {
  const filled = lines.filter(([, text]) => text);
  const width = Math.max(...filled.map(([label]) => label.length));
  return filled.map(([label, text]) => `${label.padEnd(width)}  ${printable(text!)}`).join("\n");
}

function valueOf(params: unknown, name: string): string {
  return JSON.stringify((params as Record<string, unknown>)[name]) ?? "none";
}

function termLines(plugin: PluginDescription): Line[] {
  const { name, version, core, base, launch, start, neededBy } = plugin;
  return [
    ["package", `${name} ${version}, for core ${core}`],
    ...STAGES.map((stage): Line => [
      stage,
      plugin[stage] &&
        `${plugin[stage].name} ${plugin[stage].version}, with ${JSON.stringify(plugin[stage].params)}`,
    ]),
    ...(plugin.changes ?? []).map((change): Line => [
      `from ${change.from}`,
      change.plugin && `${change.name} ${change.version}, with ${JSON.stringify(change.params)}`,
    ]),
    ["loaded", neededBy && `with its defaults, because ${neededBy} reads it`],
    [
      "base",
      `${base.level} on ${base.isEarliest ? "its first day" : base.date}${start === undefined ? "" : `; configured to start on ${start}`}`,
    ],
    ["launch", launch],
    ...plugin.series.map(({ name, currency, returns, identifiers = {} }): Line => {
      const codes = Object.entries(identifiers).map((code) => code.join(" "));
      return [
        "series",
        [`${name}: ${returns} return in ${currency || "the currency of its underlying"}`, ...codes].join(
          ", ",
        ),
      ];
    }),
    ...plugin.disclosures.map((text): Line => ["disclosure", text]),
  ];
}

function needLines({ needs }: PluginDescription): Line[] {
  const tables = needs.tables.map((name) =>
    name === "prices" && needs.volume ? "prices with volumes" : name,
  );
  return [
    ["tables", tables.join(", ")],
    ["fields", needs.fields.join(", ")],
    ["screened fields", needs.screenedFields.join(", ")],
    ["optional fields", needs.optionalFields.join(", ")],
    ["lists", needs.lists.join(", ")],
    ["rates", needs.rates.join(", ")],
    ["calendars", needs.exchanges.join(", ")],
    ["underlyings", needs.underlyings.map(({ series }) => series).join(", ")],
  ];
}

/** As they would be written in a config. */
function parameterLines({ parameters, params, changes = [] }: PluginDescription): string[] {
  return parameters.map(({ name, isSet, isRequired, description }) => {
    const values = [params, ...changes.map((change) => change.params)].map((each) => valueOf(each, name));
    const later = changes.flatMap(({ from }, at) =>
      values[at + 1] === values[at] ? [] : `from ${from}: ${values[at + 1]}`,
    );
    const remarks = [
      ...(isSet ? ["set in the config"] : isRequired ? ["required; this is an example"] : []),
      ...later,
    ].join("; ");
    return printable(
      `${name}: ${values[0]}${remarks && ` (${remarks})`}${description ? `  # ${description}` : ""}`,
    );
  });
}

export function pluginText(plugin: PluginDescription): string {
  const parameters = parameterLines(plugin).join("\n");
  const body =
    labelled([...termLines(plugin), ...needLines(plugin)]) +
    (parameters && `\nparameters\n${indented(parameters)}`);
  return `${printable(`${plugin.id}: ${plugin.title}`)}\n${indented(body)}`;
}
