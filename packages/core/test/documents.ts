// Seeded YAML for the differential test: documents as people write them, and damaged copies of any text.

export function randomSource(seed) {
  let state = seed;
  const below = (limit) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * limit);
  };
  return { below, pick: (items) => items[below(items.length)], oneIn: (count) => below(count) === 0 };
}

const words = (text) => text.split(" ");
const PLAIN = [
  ...words(
    "a b text 0 -0 +1 007 089 0o17 0o8 0x1F -0x1 1_000 1.10 .5 5. 1e3 -1.5E-3 1e999 . +.inf -.INF .NaN",
  ),
  ...words("~ null NULL nUll true False TRUE yes no 99999999999999999999 2024-02-29 1:30 a#b a:b -x ?x :x"),
  ...["two words", "https://h/p?q=1#f", "Grüße 日本 🙂", "it's", "<%= x %>", "a\u00a0", "a\u2028b", "“a”"],
];
const QUOTED = [
  '""',
  "''",
  '"a # b"',
  "'it''s'",
  '"1"',
  '"true"',
  '"\\n\\t\\u00e9\\x41\\U0001F642\\""',
  '" é "',
  "'a: [b]'",
];
const KEYS = [
  ...words("a b c d e f name port shared é 1.10 null a-b a.b __proto__"),
  "two words",
  '"q k"',
  "'#'",
];
const TAGS = words(
  "!env !env? !env/integer !ref !secret !str/format !uri !!str !!int !!float !!bool !!null !!map !!seq !!timestamp",
);
const COMMENTS = ["# note", "#tight", "# a: [b], - c", "# é # |", "# }, it's", "# trailing ", "#"];

export function generateDocument({ below, pick, oneIn }) {
  const spaces = (count) => " ".repeat(count);
  const times = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const commentRate = pick([2, 4, 10, 1000]);
  const lineEnd = () =>
    `${oneIn(commentRate) ? pick([" ", "  ", " ", "\t"]) + pick(COMMENTS) : oneIn(20) ? " " : ""}\n`;
  const filler = (indent) =>
    times(oneIn(commentRate) ? 1 + below(3) : Number(oneIn(20)), () =>
      oneIn(3)
        ? pick(["\n", "\n", "\n", " \n"])
        : `${spaces(oneIn(3) ? below(indent + 5) : indent)}${pick(COMMENTS)}\n`,
    ).join("");
  const properties = () => {
    const both = [oneIn(6) ? ` ${pick(TAGS)}` : "", oneIn(8) ? ` &${pick(["x", "y", "long-name"])}` : ""];
    return (oneIn(2) ? both : both.reverse()).join("");
  };

  function flow(indent, depth) {
    const isList = oneIn(2);
    const isTall = oneIn(3);
    const gap = (width) => (isTall ? lineEnd() + filler(width) + spaces(width) : pick(["", " "]));
    const member = () => (isList && !oneIn(12) ? "" : `${pick(KEYS)}:`) + inline(indent, depth + 1);
    const members = times(below(4), () => gap(indent + 2) + member().trimStart());
    const comma = members.length && oneIn(3) ? "," : "";
    return `${isList ? "[" : "{"}${members.join(",")}${comma}${gap(indent + (oneIn(3) ? 0 : 1))}${isList ? "]" : "}"}`;
  }

  function inline(indent, depth) {
    if (oneIn(15)) return ` *${pick(["x", "y"])}`;
    if (oneIn(25)) {
      const quote = pick(["", '"', "'"]);
      return `${properties()} ${quote}one${pick(["\n", " \n", "\n\n", "\\\n"])}${spaces(indent + 2)}two${quote}`;
    }
    return `${properties()} ${depth < 4 && oneIn(5) ? flow(indent, depth) : pick(oneIn(4) ? QUOTED : PLAIN)}`;
  }

  function blockScalar(indent) {
    const line = () => pick(["text", "# no comment", "  deeper", "a: b ", "é\tx"]);
    const lines = times(below(4), () =>
      oneIn(4) ? pick(["\n", "\n", " \n"]) : `${spaces(indent + 2)}${line()}\n`,
    );
    return `${properties()} ${pick(words("| > |- >- |+ >+"))}${lineEnd()}${spaces(indent + 2)}first\n${lines.join("")}`;
  }

  function value(indent, depth, isItem) {
    if (depth < 4 && oneIn(3)) {
      const isList = oneIn(3);
      if (isItem && !oneIn(3)) return ` ${block(indent + 2, depth + 1, isList).trimStart()}`;
      const inner = indent + (isList && !isItem && oneIn(3) ? 0 : pick([2, 2, 4, 1]));
      return properties() + lineEnd() + filler(inner) + block(inner, depth + 1, isList);
    }
    if (oneIn(10)) return blockScalar(indent);
    if (oneIn(10)) return (oneIn(5) ? properties() : "") + lineEnd();
    return (oneIn(20) ? lineEnd() + spaces(indent + 1) : "") + inline(indent, depth) + lineEnd();
  }

  function block(indent, depth, isList) {
    const member = () =>
      isList
        ? `-${value(indent, depth, true)}`
        : oneIn(15)
          ? `<<: *x${lineEnd()}`
          : `${pick(KEYS)}:${value(indent, depth, false)}`;
    return times(1 + below(3), (index) => (index ? filler(indent) : "") + spaces(indent) + member()).join("");
  }

  const start = filler(0) + (oneIn(5) ? `---${lineEnd()}${filler(0)}` : "");
  const text =
    start + (oneIn(15) ? flow(0, 0) + lineEnd() : block(oneIn(20) ? 2 : 0, 0, oneIn(6))) + filler(0);
  return oneIn(8) ? text.slice(0, -1) : text;
}

const SCRAPS = [
  ..." \n\t#:-?,[]{}\"'\\|>&*!%@`<0.é\u00a0\u0085\u2028\ufeff\u007f\ud83d",
  ...[
    "  ",
    "\n\n",
    "\n  ",
    "\n ",
    ": ",
    "- ",
    "? ",
    " #",
    " # c\n",
    "\n# c\n",
    "\n---\n",
    "--- ",
    "\n...\n",
    "|2",
    "|+",
  ],
  ...[
    "&x ",
    "*x",
    "!t ",
    "! ",
    "!!str ",
    "!<t> ",
    "<<: ",
    "%YAML 1.1\n---\n",
    "\\U00110000",
    "k".repeat(1020),
  ],
];

export function mutate(text, { below, pick, oneIn }) {
  const at = below(text.length + 1);
  const lines = text.split("\n");
  const line = below(lines.length);
  const edits = [
    () => text.slice(0, at) + pick(SCRAPS) + text.slice(at),
    () => text.slice(0, at) + pick(SCRAPS) + text.slice(at + 1),
    () => text.slice(0, at) + text.slice(at + 1 + below(3)),
    () => text.slice(0, at),
    () => lines.with(line, oneIn(2) ? ` ${lines[line]}` : lines[line].replace(/^ /, "")).join("\n"),
    () => lines.toSpliced(line, below(2), ...(oneIn(3) ? [] : [pick(lines)])).join("\n"),
  ];
  return pick(edits)();
}
