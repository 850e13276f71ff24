/** Collects what is wrong with a form, and finds it again at its field. */
import { type Fault, InputError, TooLargeError } from "../../../src/model/errors.ts";

/** What an error says about the input. Any other error is a bug, and is thrown on. */
export function faultsOf(error: unknown): readonly Fault[] {
  if (error instanceof InputError) return error.errors;
  if (error instanceof TooLargeError) return [{ path: "", message: error.message }];
  throw error;
}

/** What `read` gives, or null after adding its faults to `faults`. */
export function attempt<Value>(faults: Fault[], read: () => Value): Value | null {
  try {
    return read();
  } catch (error) {
    faults.push(...faultsOf(error));
    return null;
  }
}

/** The first message about a field or a part of it. It says which entry of a list is meant. */
export function messageAt(faults: readonly Fault[], field: string): string | undefined {
  const fault = faults.find(({ path }) => path.startsWith(field));
  const entry = fault && /\[(\d+)\]$/.exec(fault.path.slice(field.length));
  return entry ? `Entry ${Number(entry[1]) + 1}: ${fault.message}` : fault?.message;
}
