import type { Call } from "./operation.js";

// All calls that share a signal share one listener on it, because Node warns of a leak at the eleventh.
const waiting = /* @__PURE__ */ new WeakMap<AbortSignal, [listeners: Set<() => void>, notify: () => void]>();

/** Listens to a signal until the returned function is called. */
export function onAbort(signal: AbortSignal, listener: () => void): () => void {
  // `notify` is a closure, since older Cloudflare Workers give a listener no `this`.
  const entry: [Set<() => void>, () => void] = waiting.get(signal) ?? [
    new Set(),
    () => {
      for (const each of listeners) each();
    },
  ];
  const [listeners, notify] = entry;
  waiting.set(signal, entry);
  listeners.add(listener);
  signal.addEventListener("abort", notify);
  return () => {
    listeners.delete(listener);
    if (!listeners.size) signal.removeEventListener("abort", notify);
  };
}

/** Does work under the call's signal and timeout. Either rejects at once, even if the work takes no notice. */
export function interruptible<T>(call: Call, work: (signal?: AbortSignal) => Promise<T>): Promise<T> {
  const { signal, timeout } = call.options;
  if (!signal && !timeout) return work();

  const controller = new AbortController();
  let timer: ReturnType<typeof setTimeout> | undefined;
  let release: (() => void) | undefined;
  return new Promise<T>((resolve, reject) => {
    const stop = (reason: Error | undefined = signal?.reason): void => {
      call.interruption ??= reason?.name === "TimeoutError" ? "timeout" : "aborted";
      reject(reason);
      controller.abort(reason);
    };
    if (signal?.aborted) return stop();
    if (signal) release = onAbort(signal, stop);
    // A longer delay would overflow, and fire at once.
    if (timeout && timeout < 2 ** 31) {
      // React Native has no `DOMException`.
      timer = setTimeout(() => stop(Object.assign(new Error("timeout"), { name: "TimeoutError" })), timeout);
    }
    work(controller.signal).then(resolve, reject);
  }).finally(() => {
    clearTimeout(timer);
    release?.();
  });
}
