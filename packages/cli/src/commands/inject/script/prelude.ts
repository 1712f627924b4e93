/** The start of the awk program that reads the variables: its functions, and the opening of its `BEGIN` block. */
export const PRELUDE: string = String.raw`
function unit(code) { return sprintf("\\u%04x", code) }
function escape(code) {
  if (code in short) return "\\" short[code]
  if (code > 65535) return unit(55232 + int(code / 1024)) unit(56320 + code % 1024)
  return code < 32 || code > 126 || code == 38 || code == 60 || code == 62 ? unit(code) : sprintf("%c", code)
}
function isSpace(code) {
  return (code > 8 && code < 14) || (code > 8191 && code < 8203) || index(" 32 160 5760 8232 8233 8239 8287 12288 65279 ", " " code " ")
}
# Gives UTF-8 as the inside of a JSON string in ASCII, and sets value to the same without the spaces around it.
function encode(text,  json, size, at, code, more, low, high, byte, first, last) {
  json = ""; size = length(text); first = -1
  for (at = 1; at <= size; ) {
    code = ordinal[substr(text, at++, 1)]
    more = code < 128 ? 0 : code < 194 || code > 244 ? -1 : code < 224 ? 1 : code < 240 ? 2 : 3
    low = code == 224 ? 160 : code == 240 ? 144 : 128
    high = code == 237 ? 159 : code == 244 ? 143 : 191
    if (more > 0) code %= more == 1 ? 32 : more == 2 ? 16 : 8
    for (; more > 0; more--) {
      byte = at <= size ? ordinal[substr(text, at, 1)] : 0
      if (byte < low || byte > high) break
      code = code * 64 + byte - 128; low = 128; high = 191; at++
    }
    if (more) code = 65533
    if (first < 0 && !isSpace(code)) first = length(json)
    json = json escape(code)
    if (!isSpace(code)) last = length(json)
  }
  value = first < 0 ? "" : substr(json, first + 1, last - first)
  return json
}
# Finds the first of the names that is set. It sets name, whole to its encoded text, and value to that without spaces.
function has(names, mayBeBlank,  list, size, at) {
  size = split(names, list, "=")
  for (at = 1; at <= size; at++) {
    name = list[at]
    if (!(name in ENVIRON)) continue
    whole = encode(ENVIRON[name])
    if (mayBeBlank || value != "") return 1
  }
  return 0
}
function isTrue() { return tolower(value) ~ /^(1|t|true|y|yes|on)$/ }
function boolProblem() {
  return isTrue() || tolower(value) ~ /^(0|f|false|no?|off)$/ ? "" : "is not true/false, yes/no, on/off or 1/0"
}
# An integer as JavaScript writes it.
function integerText(  digits) {
  digits = value; gsub(/[-+_]/, "", digits); sub(/^0+/, "", digits)
  return digits == "" ? "0" : value ~ /^-/ ? "-" digits : digits
}
function integerProblem() {
  if (value !~ /^[-+]?[0-9]+(_[0-9]+)*$/) return "is not an integer"
  return isBetween(-9007199254740991, 9007199254740991) ? "" : "is beyond the safe integers"
}
function portProblem(  digits, isShort) {
  digits = value
  isShort = gsub(/[0-9]/, "", digits) < 10
  if (value ~ /^[+]?[0-9]+(_[0-9]+)*$/ && isShort && isBetween(0, 65535)) return ""
  return "is not a port from 0 to 65535"
}
function isBetween(min, max) { return integerText() + 0 >= min && integerText() + 0 <= max }
function isAmong(text, texts) { return index(texts, "<" text ">") > 0 }
function either(problem, other) { return problem != "" ? problem : other }
function letters(text) { gsub("[\200-\277]", "", text); return length(text) }
function report(variable, problem, path, file, line, remarks,  row, column) {
  if (problem == "" || (file, line, path, variable) in reported) return
  reported[file, line, path, variable]
  if (!(file in rows)) files[++fileCount] = file
  row = ++rows[file]
  cell[file, row, 1] = variable; cell[file, row, 2] = problem; cell[file, row, 3] = path; cell[file, row, 4] = file ":" line remarks
  for (column = 1; column < 4; column++)
    if (letters(cell[file, row, column]) > width[file, column] + 0) width[file, column] = letters(cell[file, row, column])
}
function padded(text, size) { while (letters(text) < size + 0) text = text " "; return text }
function stopOnProblems(  at, file, row, column, text) {
  if (!fileCount) return
  for (at = 1; at <= fileCount; at++) {
    file = files[at]
    text = text file ": " rows[file] " " (rows[file] > 1 ? "variables need" : "variable needs") " attention\n"
    for (row = 1; row <= rows[file]; row++) {
      for (column = 1; column < 4; column++) text = text "  " padded(cell[file, row, column], width[file, column])
      text = text "  " cell[file, row, 4] "\n"
    }
  }
  printf "%s", text | "cat >&2"
  close("cat >&2")
  exit 1
}
function carry(variable) {
  if (variable in ENVIRON) members = members "" (carried++ ? "," : "") "\"" encode(variable) "\":\"" encode(ENVIRON[variable]) "\""
}
BEGIN {
  for (code = 1; code < 256; code++) ordinal[sprintf("%c", code)] = code
  short[8] = "b"; short[9] = "t"; short[10] = "n"; short[12] = "f"; short[13] = "r"; short[34] = "\""; short[92] = "\\"
`;
