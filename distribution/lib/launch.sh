# Starts the JVM, for the launchers of both a checkout and the archive. Every run passes through here, so it starts as
# few processes as it can. The caller sets:
#   lib      this folder
#   classes  the class path
#   shared   an archive of classes to map, which need not exist
# and defines find_torch, which sets torch to the folder of PyTorch's jars, or exits.
# shellcheck shell=sh disable=SC2154

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
main=org.fanflow.router.cli.Main

# Java decodes file names by the locale, and under C, or one that is not installed, cannot open any that is not ASCII.
case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}}/$*$PWD$lib in
  C/* | POSIX/*) export LC_ALL=C.UTF-8 ;;
  *[!\ -~]*)
    case $(locale charmap 2>&1 || true) in
      *ANSI_X3.4* | locale:*) export LC_ALL=C.UTF-8 ;;
    esac
    ;;
esac

fail() {
  echo "fanflow: $1" >&2
  exit "${2:-1}"
}

# Archives the classes that the list $1 names into $2. Only with G1 does that include the JVM's own start-up objects.
dump_classes() {
  "$java" -XX:+UseG1GC -Xshare:dump -XX:SharedClassListFile="$1" -XX:SharedArchiveFile="$2" -cp "$classes"
}

launch() {
  length=long
  case "$* " in
    train*" --help "* | train*" -h "*) ;;
    "train "*)
      find_torch
      classes="$classes:$torch/*"
      # Zeroes new memory, without which PyTorch's convolution gradients are often NaN.
      export MALLOC_PERTURB_=255
      ;;
    "route "*".grid "*)
      if [ -f "$2" ] && [ -r "$2" ] && [ "$(wc -c <"$2")" -lt 3000000 ]; then
        length=tiny
      fi
      ;;
    "route "*) length=short ;;
  esac

  set -f
  # shellcheck disable=SC2086 # it holds several words
  set -- ${FANFLOW_OPTS:-} -cp "$classes" $main "$@"
  [ ! -f "$shared" ] || set -- -XX:SharedArchiveFile="$shared" "$@"
  [ ! -d /sys/kernel/mm/transparent_hugepage ] || set -- -XX:+UseTransparentHugePages "$@"
  [ $length = long ] || set -- "@$lib/jvm/short-run.options" "$@"
  [ $length != tiny ] || set -- "@$lib/jvm/small-grid.options" "$@"
  case "${FANFLOW_OPTS:-} ${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} $length" in
    *-XX:+Use*GC*) ;;
    *tiny) set -- -XX:+UseG1GC "$@" ;;
    *) set -- -XX:+UseSerialGC "$@" ;;
  esac
  exec "$java" "@$lib/jvm/always.options" "$@"
}
