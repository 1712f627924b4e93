import { cached } from "@nero/core";

/** The shortest word that can be looked for. */
export const GRAM = 4;
const MAX_STRIDE = 8;
const TABLE_BITS = 16;

/**
 * Finds many words in one pass, at a cost that hardly depends on how many they are. It looks at four characters in
 * every few, which is enough to meet each word at least once.
 */
export class Anchors<Word extends { anchor: string }> {
  readonly #stride: number;
  readonly #isUsed: Uint8Array;
  readonly #words = new Map<number, [word: Word, offset: number][]>();

  constructor(words: Word[]) {
    this.#isUsed = new Uint8Array(words.length && 1 << TABLE_BITS);
    this.#stride = words.reduce((least, { anchor }) => Math.min(least, anchor.length - GRAM + 1), MAX_STRIDE);
    for (const word of words) {
      for (let offset = 0; offset < this.#stride; offset++) {
        const hash = hashAt(word.anchor, offset);
        this.#isUsed[hash] = 1;
        cached(this.#words, hash, () => []).push([word, offset]);
      }
    }
  }

  each(text: string, visit: (word: Word, start: number) => void): void {
    if (!this.#words.size) return;
    const isUsed = this.#isUsed;
    const stride = this.#stride;
    for (let at = 0, last = text.length - GRAM; at <= last; at += stride) {
      const hash = hashAt(text, at);
      if (!isUsed[hash]) continue;
      for (const [word, offset] of this.#words.get(hash) ?? []) {
        if (at >= offset && text.startsWith(word.anchor, at - offset)) visit(word, at - offset);
      }
    }
  }
}

function hashAt(text: string, at: number): number {
  const gram =
    text.charCodeAt(at) ^
    (text.charCodeAt(at + 1) << 8) ^
    (text.charCodeAt(at + 2) << 16) ^
    (text.charCodeAt(at + 3) << 24);
  return Math.imul(gram, 0x9e3779b1) >>> (32 - TABLE_BITS);
}
