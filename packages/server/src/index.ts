export { serve } from "./serve.js";
export type { ServeOptions } from "./options.js";
export type { Server } from "./serve.js";
