// The part of the script that is the same for every build: it finds the pages, and replaces them.
import { shell } from "./quoting.ts";

export const FUNCTIONS: string = shell`export LC_ALL=C
umask 0
draft=nero-$$.tmp
files=0
pages=0
report=

warn() { printf 'warning: %s\n' "$1" >&2; }
refuse() { printf '%s\n' "$1" >&2; exit 2; }
counted() { if [ "$1" = 1 ]; then echo "1 $2"; else echo "$1 $2"s; fi; }
tell() { report="$report
$1"; }

# Files are written aside first, so that a full disk changes none, and a reader never sees half of one.
each_staged() {
  at=0
  while [ $at -lt $files ]; do
    eval "file=\$file_$at"
    "$1" "$file"
    at=$((at + 1))
  done
}
discard() { rm -f "$1.$draft" "$1.$draft.next"; }
commit() { cmp -s "$1.$draft" "$1" || mv -f "$1.$draft" "$1"; }
stage() {
  eval "file_$files=\$1"
  files=$((files + 1))
  cp "$1" "$1.$draft"
}
trap 'each_staged discard' EXIT
trap 'exit 1' HUP INT TERM

# splice FILE TEXT START END…: TEXT replaces the first range of bytes in the draft, and the other ranges are cut.
splice() {
  spliced=$1.$draft text=$2 from=0
  shift 2
  while [ $# -gt 0 ]; do
    [ "$1" -eq $from ] || head -c "$1" "$spliced" | tail -c +$((from + 1))
    printf '%s' "$text"
    text= from=$2
    shift 2
  done >"$spliced.next"
  tail -c +$((from + 1)) "$spliced" >>"$spliced.next"
  # A copy onto the draft keeps the mode of the file.
  if [ -w "$spliced" ]; then cat "$spliced.next" >"$spliced"; return; fi
  chmod u+w "$spliced"
  cat "$spliced.next" >"$spliced"
  chmod u-w "$spliced"
}

# Some versions of awk stop at a NUL. The added line end keeps awk from passing over a last, empty record.
search() { { tr '\000' '\001' <"$1" && echo; } | awk "$2"; }

warn_of_copies() {
  for copy in "$1.gz" "$1.br"; do
    [ ! -e "$copy" ] || warn "$copy is a compressed copy without the new values. Compress the file again, or remove the copy."
  done
}

# Sets target to the file that a path leads to, and fails if that is not inside the folder.
resolve() {
  target=$(readlink -f "$1" && echo .) || return 1
  target=\${target%??}
  [ -e "$target" ] || return 1
  case $target/ in "$inside"*) ;; *) return 1 ;; esac
}

is_html() { case $1 in *.[Hh][Tt][Mm] | *.[Hh][Tt][Mm][Ll]) ;; *) return 1 ;; esac; }

visit() {
  for entry in "$1"/* "$1"/.[!.]* "$1"/..?*; do
    case $entry in */node_modules | */.git) continue ;; esac
    if [ -L "$entry" ] && ! resolve "$entry"; then
      if [ -d "$entry" ] || is_html "$entry"; then
        warn "$entry is a link to nothing inside $root, so no page is written through it. Put a copy in its place."
      fi
    elif [ -d "$entry" ]; then
      [ -L "$entry" ] || visit "$entry"
    elif [ -f "$entry" ] && is_html "$entry"; then
      stage_page "$entry"
    fi
  done
}

stage_page() {
  resolve "$1"
  [ "$(head -c 4 "$1" | tr -dc '\000' | wc -c)" -eq 0 ] || refuse "$1 is UTF-16. Save it as UTF-8 and build again."
  ranges=$(search "$1" "$find_block")
  if [ -z "$ranges" ]; then
    tell "Left $1 alone: it is a fragment or a verification file."
    return
  fi
  warn_of_copies "$1"
  [ ! -e "$target.$draft" ] || return 0
  stage "$target"
  splice "$target" "\${block#* }" $ranges
  pages=$((pages + 1))
}

# revise WORKER URL PAGE: a service worker fetches a page anew only when its revision changes.
revise() {
  ranges=
  if resolve "$root/$3" && [ -e "$target.$draft" ] && hash=$(md5sum <"$target.$draft") && resolve "$root/$1"; then
    [ -e "$target.$draft" ] || stage "$target"
    ranges=$(export NERO_URL="$2" && search "$target.$draft" "$find_revisions")
  fi
  [ -n "$ranges" ] || warn "The revision of $3 in $root/$1 was not updated, so returning visitors keep the old values."
  for range in $ranges; do splice "$target" "\"\${hash%% *}\"" "\${range%-*}" "\${range#*-}"; done
}

# expect_manifest FILE HASH: another build may need variables that this script has never heard of.
expect_manifest() {
  [ -f "$root/$1" ] && hash=$(md5sum 2>/dev/null <"$root/$1") || return 0
  [ "\${hash%% *}" = "$2" ] || refuse "$root is not the build that this script was written for. Run nero inject --script again."
}

note_worker() {
  resolve "$root/$1" && [ -e "$target.$draft" ] || return 0
  warn_of_copies "$root/$1"
  tell "Updated the precache list of $root/$1."
}
`;

export const STAGE_PAGES: string = shell`case $root in -*) root=./$root ;; esac
[ -d "$root" ] || refuse "There is no folder $root."
inside=$(readlink -f "$root")
inside=\${inside%/}/
visit "\${root%/}"
[ $pages -gt 0 ] || refuse "$root has no HTML file that is a whole page."`;

export const COMMIT: string = shell`each_staged commit
printf '%s\n' "Wrote $(counted "\${block%% *}" variable) into $(counted $pages page).$report"
`;
