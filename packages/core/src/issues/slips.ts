// Whether one name is a slip of the finger for another. A false alarm is worse than none, so whatever could be a name
// of its own is let be: another number, a plural, another word.

/** Words of configs that are one letter away from another such word. */
const WORDS = new Set(
  `alias all anon api app arm auth authn authz back bar base batch bath block bot build built cache cached call case cast
cat cert chain chart chat clock cloud code cold color colour cookie core cors cost count crt date data dead debug
demo depth dir disk dist edge fail field file fill filter finish fist fix flag flat font form from ftp gate grade
hash hard head hint hist hold home host hot hour http icon idle imap import insert invert jar key lag land lang last
lazy left less license licence life limit line link lint list live load local lock log logo long loop lost mail main
mark mask match max media memo merge meta min mock modal mode model module mount name need node none note null
pace pack page paid part pass past patch path peer pin ping plain plan plane play poll pool port post pot prod proto
pull push rage range rank rate read ready real realm red rest retry role roll root rote route rule safe sale salt
save scale score scope seed send sent serve server sftp shard share shell shop short shot show side sign site size
slack slot slow smtp sort spam span sport stack stage stale start stat state step stop store story sync tail task
team term test text ticket tile time timer title token tool trace track trail trial type unit user view wait warm
warn wait web white wide width word work write zone`.split(/\s+/),
);
const KEYBOARD = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];

export function isSlip(written: string, meant: string): boolean {
  if (written === meant || Math.abs(written.length - meant.length) > 1) return false;
  const [ours, theirs] = [wordsOf(written), wordsOf(meant)];
  // Only the case or a separator differs.
  if (ours.join("") === theirs.join(""))
    return (
      /[a-z]{3}/.test(ours.join("")) &&
      !/\d\W*_?\d/.test(written + meant) &&
      /^\W|^_/.test(written) === /^\W|^_/.test(meant)
    );
  const differing = ours.flatMap((word, at) =>
    word === theirs[at] ? [] : [[word, theirs[at] ?? ""] as const],
  );
  const [pair, other] = differing;
  return ours.length === theirs.length && !!pair && !other && isMistyped(...pair);
}

function wordsOf(name: string): string[] {
  return (
    name
      .replace(/(?<=[a-z])(?=[A-Z])/g, "_")
      .toLowerCase()
      .match(/\p{L}+|\d+/gu) ?? []
  );
}

function isMistyped(word: string, meant: string): boolean {
  if (/\d/.test(word + meant) || WORDS.has(word) || WORDS.has(word.replace(/s$/, ""))) return false;
  let at = 0;
  while (word[at] === meant[at]) at++;
  const [ours, theirs] = [word.slice(at), meant.slice(at)];
  const [own = "", right = ""] = [ours[0], theirs[0]];
  if (word.length !== meant.length) {
    const [longer, shorter] = word.length > meant.length ? [ours, theirs] : [theirs, ours];
    return longer.slice(1) === shorter && isStrayLetter(word.length > meant.length ? word : meant, at);
  }
  if (ours === `${theirs[1]}${right}${theirs.slice(2)}`) return word.length > 2;
  if (ours.slice(1) !== theirs.slice(1) || word.length < 4) return false;
  const isLikely = areNeighbours(own, right) || /^[aeiouy]{2}$/.test(own + right);
  // Endings make words of their own, as in `server` and `served`.
  if (at === word.length - 1 && /^[sdr]{2}$/.test(own + right)) return false;
  return at ? isLikely || word.length > 5 : isLikely && word.length > 6;
}

/** Whether the letter at a position may be one too many, or have been left out. */
function isStrayLetter(word: string, at: number): boolean {
  if (word.length < 4) return false;
  if (word[at] === word[at - 1]) return true;
  if (at === word.length - 1) return word.length > 4 && !/[sdr]$/.test(word);
  return at > 0 || word.length > 7;
}

function areNeighbours(one: string, other: string): boolean {
  const [[row, column], [otherRow, otherColumn]] = [one, other].map((letter) => {
    const row = KEYBOARD.findIndex((keys) => keys.includes(letter));
    return [row, KEYBOARD[row]?.indexOf(letter) ?? Number.NaN];
  }) as [[number, number], [number, number]];
  return Math.abs(row - otherRow) < 2 && Math.abs(column - otherColumn) < 2;
}
