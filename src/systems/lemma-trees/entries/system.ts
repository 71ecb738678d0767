import { InputError } from "../../../cdcl-model/errors.js";
import { Formula } from "../../../cdcl-model/formula.js";
import type { Rows } from "../../../entries/notes.js";
import type { Settings } from "../../../entries/options.js";
import { accepted, type Outcome, refused, satisfied } from "../../../entries/outcome.js";
import type { ProofSystem } from "../../../entries/system.js";
import { counted } from "../../../io/counted.js";
import { describeMeasures } from "../../resolution/measures.js";
import { regularity } from "../../resolution/shape/regularity.js";
import { usedDag } from "../../resolution/shape/used-dag.js";
import { checkLemmaTree, type LemmaTreeMeasures, type LemmaTreeOptions } from "../check.js";
import { readLemmaTree, writeLemmaTree } from "../format.js";
import type { LemmaTree } from "../lemma-tree.js";
import { LEMMA_TREE_OPTIONS } from "../restrictions.js";
import type { SearchResult } from "../search.js";
import { lemmaTreeToResolution } from "../to-resolution.js";

/** A tree or a model, and what the checker holds the tree to. */
type Found = SearchResult & { readonly formula: Formula; readonly restrictions: LemmaTreeOptions };

declare module "../../../entries/system.js" {
  interface Proofs {
    "lemma-tree": Found & { readonly tree: LemmaTree };
  }
  interface Substitutes {
    "lemma-tree": Found;
  }
}

const NAME = "lemma-tree";

/** Those of the options that restrict a tree, if there are any. */
export function restrictionsIn(options: object): LemmaTreeOptions | undefined {
  const given = Object.entries(options).filter(
    ([name, value]) => name in LEMMA_TREE_OPTIONS && value !== undefined,
  );
  return given.length > 0 ? Object.fromEntries(given) : undefined;
}

export const lemmaTree: ProofSystem<Found> = {
  name: NAME,
  summary: "resolution trees with lemmas: RTL, pool resolution and their kin",
  measures: { size: "nodes", depth: "depth", lemmaWidth: "width of lemmas" },
  options: LEMMA_TREE_OPTIONS,
  flag: "rtl",
  formats: {
    rtl: {
      summary: "a resolution tree with lemmas",
      write: ({ tree }, output, { comments }) =>
        writeLemmaTree(tree as LemmaTree, output, comments),
    },
  },
  recognises: (line) => /^p\s+rtl\b/.test(line),
  read: (formula, file) => ({ formula, tree: readLemmaTree(file), restrictions: {} }),
  expect({ formula, restrictions, tree, assignment }) {
    if (formula instanceof Formula && restrictions && (tree ?? assignment)) return;
    throw new InputError(
      "the entry must build a formula, its restrictions, and a tree or an assignment",
    );
  },
  check,
  asResolution(formula, file, options) {
    if ((options.levelZero ?? "as-written") !== "as-written") {
      throw new InputError("a tree with lemmas has no level 0: it is read as written");
    }
    const about = { format: "rtl", binary: false };
    const tree = readLemmaTree(file);
    const report = checkLemmaTree(formula, tree, options.lemmaTree);
    if (!report.legal) return { ...report, ...about };
    const { verdict, lemmaTree } = report;
    const proof = lemmaTreeToResolution(formula, tree);
    return { legal: true, verdict, proof, lemmaTree, ...about };
  },
};

function check({ formula, tree, assignment, restrictions }: Found, options: Settings): Outcome {
  if (!tree) return satisfied(NAME, formula, assignment);
  // The tree is held to what is asked and to its own restrictions. Neither may replace the other.
  const asked = restrictionsIn(options);
  let report = checkLemmaTree(formula, tree, asked ?? restrictions);
  if (report.legal && asked && Object.keys(restrictions ?? {}).length > 0) {
    report = checkLemmaTree(formula, tree, restrictions);
  }
  if (!report.legal) {
    const { error } = report;
    const place = error.line === null ? `node ${error.node}` : `line ${error.line}`;
    return refused(NAME, error, { headline: `illegal in ${NAME} at ${place}: ${error.message}` });
  }
  const { lemmaTree, verdict } = report;
  if (!verdict) {
    const headline = `unfinished: the root of the ${NAME} proof is not the empty clause`;
    return accepted(NAME, null, { headline, json: report });
  }
  const proof = lemmaTreeToResolution(formula, tree);
  const dag = usedDag(proof);
  const regular = regularity(dag).holds;
  const resolution = { ...dag.measures, regular };
  const { size, depth, lemmaWidth } = lemmaTree;
  const outcome = accepted(NAME, verdict, {
    headline: `UNSAT: a legal resolution tree with lemmas (${NAME})`,
    measures: { size, depth, lemmaWidth },
    rows: [
      ...lemmaTreeRows(lemmaTree),
      ["as resolution", `${describeMeasures(resolution)}, ${regular ? "regular" : "not regular"}`],
    ],
    json: { lemmaTree, resolution },
  });
  return { ...outcome, resolution: proof };
}

export function lemmaTreeRows(tree: LemmaTreeMeasures): Rows {
  const regular = tree.regularTree ? "regular" : "not regular";
  const size = `${counted(tree.size, "node")}, ${counted(tree.steps, "step")}`;
  const input = tree.inputLemmas ? "all input" : "not all input";
  const lemmas = `${tree.lemmas} of the leaves, width at most ${tree.lemmaWidth}, ${input}`;
  return [
    ["tree", `${size}, depth ${tree.depth}, ${regular} as a tree`],
    ["lemmas", `${tree.lemmas > 0 ? lemmas : "none"}; ${tree.kept} kept`],
    ["systems", tree.systems.join(", ") || "none"],
  ];
}
