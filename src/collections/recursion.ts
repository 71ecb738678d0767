/** A recursive procedure: it yields a call, and is resumed with the call's result. */
export type Recursion<Result> = Generator<Recursion<Result>, Result, Result>;

/** Runs the procedure with its stack on the heap, so that depth is bounded by memory. */
export function runRecursion<Result>(main: Recursion<Result>): Result {
  const calls = [main];
  let next = main.next();
  for (;;) {
    if (!next.done) {
      calls.push(next.value);
      next = next.value.next();
      continue;
    }
    calls.pop();
    if (calls.length === 0) return next.value;
    next = calls[calls.length - 1].next(next.value);
  }
}
