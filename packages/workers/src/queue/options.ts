export interface QueueOptions {
  /** Called when the wait for jobs or their results begins, with a way to stop it. It returns what to call at its end. */
  readonly listenForStop?: (stop: () => void) => () => void;
}
