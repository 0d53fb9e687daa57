// Work for a tool, on a worker of its own so that it never cancels the main run.
import { useSignal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { complain } from "../state/notices";
import { Engine } from "../worker/engine";

export const background = new Engine();

/** The latest value that `work` has shown. It starts again whenever `inputs` change. */
export function useBackground<T>(
  subject: string,
  work: (show: (value: T) => void) => Promise<void>,
  inputs: unknown[],
): T | undefined {
  const value = useSignal<T>();
  useEffect(() => {
    let isCurrent = true;
    value.value = undefined;
    work((next) => isCurrent && (value.value = next)).catch((error: unknown) => isCurrent && complain(subject, error));
    return () => {
      isCurrent = false;
      background.cancel();
    };
  }, inputs);
  return value.value;
}
