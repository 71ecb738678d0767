import { type Command, InvalidArgumentError, Option } from "commander";
import { InputError } from "../../cdcl-model/errors.js";
import { costOf, describeCost } from "../../entries/notes.js";
import { GRAPH_HELP, loadDag, SUBSTITUTE } from "../../entries/subjects/dag.js";
import { loadTree, TREE_OPTIONS, type TreeOptions } from "../../entries/subjects/tree.js";
import { visitingNumber } from "../../pebbling/black-white/floor.js";
import {
  optimalBlackWhitePebblings,
  shortestBlackWhitePebbling,
} from "../../pebbling/black-white/search.js";
import type { AnyDag } from "../../pebbling/dag.js";
import {
  fewestPlacements,
  optimalPebblings,
  shortestPebbling,
} from "../../pebbling/exact-search.js";
import { readBlackWhitePebbling, readPebbling } from "../../pebbling/formats/pebbling.js";
import { treeText } from "../../pebbling/formats/tree.js";
import {
  type Cost,
  checkBlackWhitePebbling,
  checkPebbling,
  type Pebbling,
  signedOf,
} from "../../pebbling/game.js";
import { blackPebblingOf } from "../../pebbling/trees/black-pebbling.js";
import { robustnessFault, robustTree } from "../../pebbling/trees/robust.js";
import { wholeNumber } from "../arguments/options.js";
import { withOptions } from "../arguments/specs.js";
import { disk } from "../files/disk.js";
import { print, readFile } from "../files/files.js";
import { type JsonOption, printResult, type Row, table } from "../output/result.js";
import type { FromProofOptions } from "../pebbling/from-proof.js";
import { savePebbling } from "../pebbling/outputs.js";

interface Options extends JsonOption, TreeOptions, FromProofOptions {
  readonly space?: number;
  readonly pebbling?: string;
  readonly blackWhite?: boolean;
  readonly fromProof?: string;
  readonly saveTree?: string;
}

interface Measures extends Cost {
  readonly placements: number;
}

const TREE_FLAGS = ["tree", "budget", "leavesLast", "saveTree"] as const;

export default function define(command: Command): void {
  command
    .description(
      "find the optimal pebblings of a small DAG, measure one, or extract one from a proof",
    )
    .argument("<graph>", GRAPH_HELP)
    .addOption(
      new Option("--space <s>", "find a shortest pebbling of space at most s")
        .argParser(wholeNumber(1))
        .conflicts(["pebbling", ...TREE_FLAGS]),
    )
    .addOption(new Option("--pebbling <file>", "check this pebbling").conflicts([...TREE_FLAGS]))
    .addOption(new Option("--black-white", "play the black-white game").conflicts([...TREE_FLAGS]))
    .addOption(
      new Option(
        "--from-proof <file>",
        "extract a black-white pebbling from a trace or a proof of the formula of G or r(G)",
      ).conflicts(["space", "pebbling", ...TREE_FLAGS]),
    )
    .option("--robust", "for --from-proof: try only the formula of r(G)")
    .option("--substitute <value>", `for --from-proof: ${SUBSTITUTE.help}`);
  withOptions(command, TREE_OPTIONS)
    .option("--save-tree <file>", "write the tree pebbling")
    .option("-o, --output <file>", "write the pebbling, for --pebbling here or in prove pebble")
    .option("--figure <file>", "draw the pebbling, as .svg or .tex", figureFile)
    .action(run);
}

function figureFile(path: string): string {
  if (/\.(svg|tex)$/i.test(path)) return path;
  throw new InvalidArgumentError("It must end in .svg, or in .tex for TikZ.");
}

async function run(graph: string, options: Options): Promise<void> {
  const { fromProof } = options;
  const stray = (["robust", "substitute"] as const).find((key) => options[key] !== undefined);
  if (stray && fromProof === undefined) throw new InputError(`--${stray} needs --from-proof`);
  if (TREE_FLAGS.some((key) => options[key] !== undefined)) return showTree(graph, options);
  const dag = await loadDag(graph, disk, options);
  if (fromProof !== undefined) {
    return (await import("../pebbling/from-proof.js")).showExtraction(dag, fromProof, options);
  }
  return options.blackWhite ? showBlackWhite(dag, options) : showBlack(dag, options);
}

async function showBlack(dag: AnyDag, options: Options): Promise<void> {
  const { space, pebbling: file } = options;
  const given = file !== undefined && readFile(file, (input) => readPebbling(input, dag));
  const pebbling = space ? shortestPebbling(dag, space) : given;
  if (!pebbling) return showBlackTradeOff(dag, options);
  const json = measures(dag, pebbling);
  await savePebbling(dag, pebbling, options);
  const headline = `a ${given ? "legal" : "shortest"} black pebbling`;
  printResult(options, { pebbling: json }, table(headline, Object.entries(json)));
}

async function showBlackWhite(dag: AnyDag, options: Options): Promise<void> {
  const { space, pebbling: file } = options;
  const given = file !== undefined && readFile(file, (input) => readBlackWhitePebbling(input, dag));
  const moves = space ? shortestBlackWhitePebbling(dag, space) : given;
  if (!moves) return showBlackWhiteTradeOff(dag, options);
  const blackWhite = checkBlackWhitePebbling(dag, moves);
  await savePebbling(dag, moves.map(signedOf), options);
  const headline = `a ${given ? "complete" : "shortest"} black-white pebbling`;
  printResult(options, { blackWhite }, table(headline, Object.entries(blackWhite)));
}

/** The text comes row by row, as a search can take seconds and the last may pass its limit. */
function showBlackTradeOff(dag: AnyDag, options: Options): void {
  const flag = (["output", "figure"] as const).find((key) => options[key] !== undefined);
  if (flag) throw new InputError(`--${flag} needs one pebbling: give --space, --tree or --budget`);
  const shortest: Measures[] = [];
  const fewest = fewestPlacements(dag);
  const say = (line: string): unknown => options.json || print(line);
  for (const { pebbling } of optimalPebblings(dag)) {
    const { space, time, placements } = measures(dag, pebbling);
    if (shortest.length === 0) say(`pebbling number ${space}`);
    if (shortest.at(-1)?.placements !== fewest) {
      say(`  space ${space}: time ${time}, placements ${placements}`);
    } else if (space === fewest) say(`  up to ${space}: time ${2 * fewest} − space`);
    shortest.push({ space, time, placements });
  }
  if (options.json) printResult(options, { pebblingNumber: shortest[0].space, shortest }, "");
}

/** Row by row too. The files get the least space. */
async function showBlackWhiteTradeOff(dag: AnyDag, options: Options): Promise<void> {
  const say = (line: string): unknown => options.json || print(line);
  const shortest: Cost[] = [];
  let visiting = 0;
  for (const { moves } of optimalBlackWhitePebblings(dag)) {
    const { space, time } = checkBlackWhitePebbling(dag, moves);
    if (shortest.length === 0) {
      await savePebbling(dag, moves.map(signedOf), options);
      say(`black-white pebbling number ${space}`);
      visiting = visitingNumber(dag);
      say(`  visiting number ${visiting}: no CDCL refutation of the XOR formula has less space`);
    }
    say(`  space ${space}: time ${time}`);
    shortest.push({ space, time });
  }
  const json = { pebblingNumber: shortest[0].space, visitingNumber: visiting, shortest };
  if (options.json) printResult(options, json, "");
}

async function showTree(graph: string, options: Options): Promise<void> {
  const tree = await loadTree(graph, options, disk);
  const fault = robustnessFault(tree);
  const pebbling = blackPebblingOf(tree);
  const json = {
    tree: { time: tree.time, space: tree.space },
    robust: !fault,
    robustnessFault: fault,
    robustTree: costOf(robustTree(tree)),
    pebbling: measures(tree.dag, pebbling),
  };
  const { saveTree } = options;
  const others = saveTree === undefined ? [] : [[saveTree, treeText(tree)] as const];
  await savePebbling(tree.dag, pebbling, options, others);
  const rows: Row[] = [
    ["tree", describeCost(json.tree)],
    ["robust", fault ? `no: ${fault.message}` : "yes"],
    ["robust tree", describeCost(json.robustTree)],
    ["pebbling", describeCost(json.pebbling)],
  ];
  printResult(options, json, table("a valid binary tree pebbling", rows));
}

function measures(dag: AnyDag, pebbling: Pebbling): Measures {
  const cost = checkPebbling(dag, pebbling);
  return { ...cost, placements: pebbling.slice(0, cost.time).filter((move) => move > 0).length };
}
