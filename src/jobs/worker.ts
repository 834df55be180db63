import { InputError } from "../core/errors";
import { perform, type Job } from "./jobs";

export type Reply = { progress: number } | { result: unknown } | { fault: string; input: boolean };

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", ({ data }: MessageEvent<Job>) => {
  try {
    reply({ result: perform(data, (progress) => reply({ progress })) });
  } catch (error) {
    reply({ fault: error instanceof Error ? error.message : String(error), input: error instanceof InputError });
  }
});
