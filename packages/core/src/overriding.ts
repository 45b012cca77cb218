/** The object with some of its methods replaced. Its own methods still reach its private fields. */
export function overriding<Target extends object>(target: Target, methods: Partial<Target>): Target {
  return new Proxy(target, {
    get(_, key) {
      const value: unknown = Reflect.get(Object.hasOwn(methods, key) ? methods : target, key);
      return typeof value === "function" ? (value.bind(target) as unknown) : value;
    },
  });
}
