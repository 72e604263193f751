#!/usr/bin/env bash
# The drop-in: `locus exec`. The shell replaces itself with the program, which so keeps its process
# id, streams, signals and exit status. No JVM starts until the program needs one.

refuse() {
  echo "locus: ${1//[[:cntrl:]]/?}" >&2
  exit 2
}

# The program may change its working folder.
absolute() {
  if [[ $2 == /* || $2 == - ]]; then export "$1=$2"; else export "$1=$PWD/$2"; fi
}

# Usage: drop_in HOME JAVA LOCALE [OPTION]... [--] PROGRAM [ARGUMENT]...
drop_in() {
  local lib=$1/lib native=$1/lib/native java=$2 java_locale=$3
  shift 3
  while [[ ${1:-} == -* ]]; do
    if [[ $1 == --*=* ]]; then set -- "${1%%=*}" "${1#*=}" "${@:2}"; fi
    case $1 in
      --) shift && break ;;
      --log) [[ -n ${2:-} ]] && absolute LOCUS_LOG "$2" ;;
      --save-cases) [[ -n ${2:-} ]] && absolute LOCUS_CASES "$2" ;;
      --threads) [[ ${2:-} =~ ^[1-9][0-9]{0,8}$ ]] && export LOCUS_THREADS=$2 ;;
      --timeout)
        [[ ${2:-} =~ ^[0-9]*\.?[0-9]+([eE][-+]?[0-9]+)?$ && ${2%%[eE]*} == *[1-9]* ]] &&
          export LOCUS_TIMEOUT=$2
        ;;
      *) false ;;
    esac || return 0
    shift 2
  done
  if (($# == 0)); then return 0; fi

  if [[ ! -e $native/liblocus-shim.so ]]; then
    refuse "this Locus was built without Open CASCADE; install its development packages and rebuild"
  fi
  if ! type -P -- "$1" >/dev/null; then refuse "$1: no such program"; fi
  if [[ ${LOCUS_LOG:--} != - ]] && ! { : >>"$LOCUS_LOG"; } 2>/dev/null; then
    refuse "$LOCUS_LOG: the log cannot be written"
  fi
  if [[ -n ${LOCUS_CASES:-} ]] && ! mkdir -p -- "$LOCUS_CASES" 2>/dev/null; then
    refuse "$LOCUS_CASES: the folder cannot be made"
  fi

  # LD_PRELOAD splits at spaces, and LD_LIBRARY_PATH does not.
  local shim=$native/liblocus-shim.so
  if [[ $native == *' '* ]]; then
    export LD_LIBRARY_PATH=${LD_LIBRARY_PATH:+$LD_LIBRARY_PATH:}$native
    shim=liblocus-shim.so
  fi
  hash -- "$java"
  export LOCUS_JAVA=${BASH_CMDS[$java]:-$java} LOCUS_CLASSPATH=$lib/locus.jar
  export LOCUS_OPTIONS_FILE=$lib/jvm.options LOCUS_JAVA_LOCALE=$java_locale
  if [[ -s $lib/drop-in.jsa ]]; then export LOCUS_CLASS_DATA=$lib/drop-in.jsa; fi
  export LD_PRELOAD=${LD_PRELOAD:+$LD_PRELOAD:}$shim
  exec -- "$@"
}
