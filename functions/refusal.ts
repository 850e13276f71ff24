import { InputError, TooLargeError } from "../src/model/errors.ts";

export const TITLES = {
  400: "Bad Request",
  401: "Unauthorized",
  403: "Forbidden",
  404: "Not Found",
  405: "Method Not Allowed",
  413: "Content Too Large",
  422: "Unprocessable Content",
  429: "Too Many Requests",
  500: "Internal Server Error",
  503: "Service Unavailable",
} as const;

type Status = keyof typeof TITLES;

/** An answer other than success. Its message is shown to the caller. */
export class Refusal extends Error {
  override readonly name = "Refusal";
  readonly status: Status;
  readonly headers: Readonly<Record<string, string>>;

  constructor(status: Status, detail: string, headers: Readonly<Record<string, string>> = {}) {
    super(detail);
    this.status = status;
    this.headers = headers;
  }
}

export const retryAfter = (seconds: number): Record<string, string> => ({ "Retry-After": String(seconds) });

/** What the caller is told of an error. The message of an unknown one is not passed on. */
export function refusalFor(error: unknown): Refusal {
  if (error instanceof Refusal) return error;
  if (error instanceof InputError) return new Refusal(400, error.message);
  if (error instanceof TooLargeError) return new Refusal(422, error.message);
  return new Refusal(500, "The service failed on this request. Try again, or use the sightline command.");
}
