/** A share of the ledger. `npm run e2e` runs all of it, and the saboteurs. */
import { expect, test } from "vitest";
import { LEDGER } from "../../properties/ledger.js";
import { NOT_CHECKABLE } from "../../properties/not-checkable.js";
import { runClaim } from "../../properties/run-claim.js";

const seed = Number(process.env.SEED ?? 1);
const SHARE = 1 / 8;

/** Every other bound is followed up a family. These are a probability, a given limit and a least length. */
const NOT_FOLLOWED = ["atserias-theorem-13", "jia-local-lemmas", "bell-ref-models"];

const isRefuted = (claim) => claim.recorded === "refuted";

test.each(LEDGER.filter((claim) => !isRefuted(claim)))("$id holds", (claim) => {
  const { status, counterexample, bounds, grown } = runClaim(claim, {
    seed,
    share: SHARE,
    work: 1,
  });
  expect([status, counterexample]).toEqual(["holds", undefined]);
  expect(bounds.length > 0 && !grown).toBe(NOT_FOLLOWED.includes(claim.id));
});

test.each(LEDGER.filter(isRefuted))("$id is refuted", (claim) => {
  expect(runClaim(claim, { seed, shrink: false }).status).toBe("refuted");
});

test("every numbered statement of the main paper is checked, or listed with the reason", () => {
  const statements =
    `theorem-2.1 theorem-3.1 theorem-3.2 theorem-3.3 lemma-3.4 theorem-4.1 lemma-5.1
    theorem-5.2 lemma-5.3 proposition-5.5 proposition-5.8 proposition-5.9 proposition-5.12 lemma-5.13
    lemma-5.14 claim-5.15 claim-5.16 claim-5.17 claim-5.18 claim-5.19 claim-5.20 lemma-5.21
    theorem-5.22 proposition-5.24 theorem-5.26 corollary-5.27 claim-5.28 claim-5.29 claim-5.30
    theorem-5.32 theorem-5.33 theorem-6.2 theorem-6.3 lemma-6.4 lemma-6.5 lemma-6.6`.split(/\s+/);
  const ids = [...LEDGER, ...NOT_CHECKABLE].map(({ id }) => id);
  expect(new Set(ids).size).toBe(ids.length);
  expect(new Set(ids.flatMap((id) => /^(?!definition)\w+-\d\.\d+/.exec(id) ?? []))).toEqual(
    new Set(statements),
  );
});
