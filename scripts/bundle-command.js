// Makes the command's bundle now, which its first call would otherwise wait for.
import { newBundle } from "../apps/runner/dist/bundle/load.js";

await newBundle();
