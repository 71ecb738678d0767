/**
 * Bipartite concentrators with the parameters of Pippenger's superconcentrators: m inputs of degree
 * 6 and 2m/3 outputs, such that any m/2 inputs can be matched to outputs.
 */
import { seededChoice } from "../../engine/driver/random.js";
import { takeAny } from "./random.js";

const DEGREE = 6;

export function outputCount(inputs: number): number {
  return Math.floor((2 * inputs) / 3);
}

/** Up to 13 inputs it is m/2, and that alone gives the matching. */
export function degreeOf(inputs: number): number {
  return Math.min(DEGREE, Math.floor(inputs / 2));
}

/**
 * The distinct outputs of each input, from 0. They depend on the number of inputs alone, and are
 * dealt from shuffled decks, so that all outputs have about the same degree.
 */
export function concentrator(inputs: number): number[][] {
  const choose = seededChoice(inputs);
  let deck: number[] = [];
  return Array.from({ length: inputs }, () => {
    const hand: number[] = [];
    while (hand.length < degreeOf(inputs)) {
      if (deck.length === 0) deck = Array.from({ length: outputCount(inputs) }, (_, i) => i);
      hand.push(takeAny(deck, choose, hand));
    }
    return hand;
  });
}
