const SLICE_MILLISECONDS = 30;

/**
 * Returns a function for a long computation to await often. About every 30 ms it lets waiting
 * messages be heard, such as one to cancel, and it throws once the signal is aborted.
 */
export function pacer(signal?: AbortSignal, onPause?: () => void): () => Promise<void> {
  let resumed = performance.now();
  return async () => {
    if (performance.now() - resumed > SLICE_MILLISECONDS) {
      onPause?.();
      await nextTask();
      resumed = performance.now();
    }
    signal?.throwIfAborted();
  };
}

/** Unlike a timer, a message is not delayed, even in a hidden tab. */
function nextTask(): Promise<void> {
  const { port1, port2 } = new MessageChannel();
  return new Promise((resolve) => {
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(null);
  });
}
