import type { InitializeHook, ResolveHook } from "node:module";

// Before version 26, Node runs these hooks on a thread of their own, so this file imports nothing.

export interface SharedPackages {
  readonly names: readonly string[];
  /** A file in our copy of core, from which those packages are resolved. */
  readonly parentURL: string;
}

let shared: SharedPackages;

export const initialize: InitializeHook<SharedPackages> = (data) => {
  shared = data;
};

export const resolve: ResolveHook = (specifier, context, next) => {
  const isShared = shared.names.some((name) => specifier === name || specifier.startsWith(`${name}/`));
  return next(specifier, isShared ? { ...context, parentURL: shared.parentURL } : context);
};
