import type { Command } from "commander";

export function addCalculationCommands(program: Command): void {
  void program;
}
