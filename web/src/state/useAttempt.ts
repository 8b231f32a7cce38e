import { useEffect, useState } from "preact/hooks";
import { WorkerLost } from "../engine/client";
import { sentence } from "./notices";

interface Attempt {
  busy: boolean;
  /** Why the last try failed, or "". */
  fault: string;
  attempt(action: () => Promise<unknown>): Promise<void>;
}

/** For a control that shows its failure in place, and not among the page's messages. */
export function useAttempt(): Attempt {
  const [state, setState] = useState({ busy: false, fault: "" });
  async function attempt(action: () => Promise<unknown>): Promise<void> {
    setState({ busy: true, fault: "" });
    setState({ busy: false, fault: await action().then(() => "", sentence) });
  }
  return { ...state, attempt };
}

/** The latest answer of `ask`, which is put again whenever `inputs` change. The last one stays meanwhile. */
export function useAnswer<T>(ask: () => Promise<T> | undefined, inputs: unknown[]): { value?: T; fault?: string } {
  const [answer, setAnswer] = useState<{ value?: T; fault?: string }>({});
  useEffect(() => {
    let wanted = true;
    Promise.resolve(ask()).then(
      (value) => wanted && setAnswer({ value }),
      (error: unknown) => wanted && !(error instanceof WorkerLost) && setAnswer({ fault: sentence(error) }),
    );
    return () => {
      wanted = false;
    };
  }, inputs);
  return answer;
}
