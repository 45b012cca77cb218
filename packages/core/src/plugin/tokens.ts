import "reflect-metadata";
import {
  type DependencyContainer,
  type FactoryProvider,
  type InjectionToken,
  instancePerContainerCachingFactory,
} from "tsyringe";
import type { Maintainer } from "./maintainer.js";
import type { Calculator, Selector, Weighter } from "./stages.js";

/** A tsyringe container. Each plugin has one for each method of each index. */
export type Container = DependencyContainer;

/** The name under which a container holds a value of one type. */
export type Token<Value> = InjectionToken<Value>;

/** A token for a service. Two of one name are the same token, so begin the name with your package's. */
export function serviceToken<Value>(name: string): Token<Value> {
  return Symbol.for(name);
}

export const SELECTOR: InjectionToken<Selector> = serviceToken("indexwright.selector");
export const WEIGHTER: InjectionToken<Weighter> = serviceToken("indexwright.weighter");
export const MAINTAINER: InjectionToken<Maintainer> = serviceToken("indexwright.maintainer");
export const CALCULATOR: InjectionToken<Calculator> = serviceToken("indexwright.calculator");

/** Registers a service that is made at its first use, and once. A plain `useFactory` makes one for each stage. */
export function shared<Value>(create: (container: Container) => Value): FactoryProvider<Value> {
  return { useFactory: instancePerContainerCachingFactory(create) };
}

/** A value that a host offers to plugins. */
export interface Service {
  readonly token: Token<unknown>;
  readonly value: unknown;
}

/** An entry for the `services` of an index's config. */
export function provide<Value>(token: Token<Value>, value: NoInfer<Value>): Service {
  return { token, value };
}
