// awk programs that read a file and print ranges of its bytes. The shell does the writing, so no other byte can change.
// Each splits its input at one character, because busybox takes time in proportion to a string for each look at it.
import { ENV_SCRIPT_ID } from "@nero/project";

/**
 * `isPage` and `withBlock` in one. For a page it prints the start and end of each data block, or of the empty place
 * where the first belongs. For other HTML it prints nothing.
 */
export const FIND_BLOCK: string = String.raw`
BEGIN {
  RS = "<"
  space = "[ \t\n\v\f\r\240]"
  attributes = "^(\"[^\"]*\"|\047[^\047]*\047|[^\047\">])*>"
  id = "${ENV_SCRIPT_ID}"
  ourId = space "id" space "*=" space "*(" id "|\"" id "\"|\047" id "\047)(" space "|$)"
}
{
  part[NR] = $0
  start[NR] = size - 1
  size += length($0) + 1
  lower = tolower($0)
  if (lower ~ /verif(y|ication)/) verifies = 1
  if (NR > 1 && lower ~ ("^!doctype" space "+html")) isWhole = 1
}
END {
  for (at = 2; at <= NR; at++) {
    if (substr(part[at], 1, 3) == "!--") {
      for (last = at; last <= NR; last++) if (index(substr(part[last], last == at ? 4 : 1), "-->")) break
      if (last <= NR) at = last
      continue
    }
    if (!match(part[at], "^/?[A-Za-z][A-Za-z0-9_-]*")) continue
    name = tolower(substr(part[at], 1, RLENGTH))
    rest = substr(part[at], RLENGTH + 1)
    for (last = at; !match(rest, attributes) && last < NR; ) rest = rest "<" part[++last]
    if (!RSTART) continue
    tag = substr(rest, 1, RLENGTH - 1)
    seen[name] = 1
    if (place == "" && name ~ /^(script|\/head|body)$/) place = start[at]
    if (name ~ /^(script|style|title|textarea|noscript|template)$/ && rest ~ ("^(" space "|>)")) {
      for (end = last + 1; end <= NR; end++) if (match(tolower(part[end]), "^/" name space "*>")) break
      if (end <= NR) {
        last = end
        if (name == "script" && tag ~ ourId) blocks = blocks " " start[at] " " (start[end] + RLENGTH + 1)
        if (name == "script" && tolower(tag) ~ ("[^a-z0-9_]type" space "*=" space "*[\"\047]?module")) isWhole = 1
      }
    }
    at = last
  }
  if (verifies && !("script" in seen)) exit
  if (("html" in seen) || ("head" in seen) || ("body" in seen) || (("title" in seen) && !("svg" in seen))) isWhole = 1
  if (place == "") place = size - 2
  if (blocks != "") print blocks
  else if (isWhole) print place, place
}
`;

/** Prints `START-END` for the revision of each entry whose URL is `NERO_URL`, the last one first. */
export const FIND_REVISIONS: string = String.raw`
BEGIN { RS = "{"; quote = "[\"\047\140]"; text = quote "[^\"\047\140]*" quote }
{
  entry = substr($0, 1, index($0, "}"))
  url = match(entry, "url" quote "?: *" text) ? substr(entry, RSTART, RLENGTH) : ""
  sub(/^[^:]*: */, "", url)
  if (url == ENVIRON["NERO_URL"] && match(entry, "revision" quote "?: *(" text "|null)")) {
    end = size + RSTART - 1 + RLENGTH
    revision = substr(entry, RSTART, RLENGTH)
    sub(/^[^:]*: */, "", revision)
    ranges = (end - length(revision)) "-" end " " ranges
  }
  size += length($0) + 1
}
END { print ranges }
`;
