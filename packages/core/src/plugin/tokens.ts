import "reflect-metadata";
import { container, type DependencyContainer, type InjectionToken } from "tsyringe";
import type { Calculator, Selector, Weighter } from "./stages.js";

export const SELECTOR: InjectionToken<Selector> = Symbol.for("indexwright.selector");
export const WEIGHTER: InjectionToken<Weighter> = Symbol.for("indexwright.weighter");
export const CALCULATOR: InjectionToken<Calculator> = Symbol.for("indexwright.calculator");

/** A tsyringe container. */
export type Container = DependencyContainer;

/** Each index gets a container of its own, so that no registration can hide another index's. */
export function childContainer(): Container {
  return container.createChildContainer();
}
