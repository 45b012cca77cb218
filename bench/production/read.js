// The baseline: all that any command does before it calculates. It loads the plugins, and reads and checks the data.
import { loadProject } from "../../apps/runner/dist/project/project.js";

await loadProject({});
