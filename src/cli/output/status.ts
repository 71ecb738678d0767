import { fstatSync, writeSync } from "node:fs";
import { isatty } from "node:tty";

const MILLISECONDS_PER_UPDATE = 500;
const BAR_WIDTH = 40;
const CLEAR_LINE = "\r\x1b[K";

/** Whether standard error is a terminal. Only a device can be, which spares most starts `node:tty`. */
function isWatched(): boolean {
  return fstatSync(2).isCharacterDevice() && isatty(2);
}

/**
 * Shows one line on standard error in place of the last, if that is a terminal. Without a text, it
 * clears the line. Work that ends within half a second shows nothing.
 */
export function statusLine(): ((text?: string) => void) | undefined {
  if (!isWatched()) return undefined;
  let shownAt = performance.now();
  return (text) => {
    if (text !== undefined && performance.now() - shownAt < MILLISECONDS_PER_UPDATE) return;
    shownAt = performance.now();
    writeSync(2, CLEAR_LINE + (text ?? ""));
  };
}

/** Such as `██████░░░░ 60%`. */
export function barOf(part: number): string {
  const done = Math.min(part, 1);
  return `${"█".repeat(BAR_WIDTH * done).padEnd(BAR_WIDTH, "░")} ${Math.floor(100 * done)}%`;
}
