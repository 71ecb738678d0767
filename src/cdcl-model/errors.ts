/** Input that cannot be used. Readers fill in the line, and the command adds the file. */
export class InputError extends Error {
  override readonly name: string = "InputError";
  file: string | undefined;
  line: number | undefined;

  constructor(message: string, line?: number) {
    super(message);
    this.line = line;
  }
}

/** Input that is well formed, but past a stated limit. */
export class LimitError extends InputError {
  override readonly name: string = "LimitError";
}

/** @throws InputError, which lists the choices, if the value is none of them */
export function oneOf<T>(what: string, value: T, choices: readonly unknown[]): T {
  if (choices.includes(value)) return value;
  throw new InputError(`${what} is one of ${choices.join(", ")}, not ${value}`);
}
