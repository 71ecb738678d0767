import { expect, test } from "vitest";
import { workspace } from "../support/cli.js";

test("follow, trim and restart-free refuse a scheme or an order that they would ignore", () => {
  const { run } = workspace();
  expect(run("prove trim pigeonhole:3 --learn decision --trace f.trace").status).toBe(0);
  for (const [command, flag] of [
    ["follow pigeonhole:3 --effort 0", "--order fifo"],
    ["trim pigeonhole:3 --proof f.trace", "--learn last-uip"],
    ["restart-free pigeonhole:3 --proof f.trace", "--order last"],
  ]) {
    const { status, stderr } = run(`prove ${command} ${flag}`);
    expect(status).toBe(2);
    expect(stderr).toContain(`cannot run under ${flag}`);
  }
});
