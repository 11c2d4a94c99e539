# Starts Java for the kinbo script, which sets these and then calls launch:
#   home   holds plugins/ and samples/
#   bin    holds this file
#   lib    holds the jars
#   cache  is where start-up classes may be recorded, or empty for nowhere

java=${JAVA_HOME:+$JAVA_HOME/bin/}java
main=dev.kinbo.launcher/dev.kinbo.launcher.Main

# In the plain C locale, Java cannot open a file whose name is not ASCII. It also falls back to that
# one if any of LANG and LC_* names a locale that is not installed, and then locale complains.
locale_works() {
  case $(locale charmap 2>&1) in
    '' | *' '* | ANSI_X3.4* | *ASCII | 646) return 1 ;;
  esac
}

if ! locale_works; then
  installed=$(locale -a 2>/dev/null | grep -i 'utf-*8' || :)
  case $installed in
    '' | *C.[Uu][Tt][Ff]*) export LC_ALL=C.UTF-8 ;;
    *) export LC_ALL="${installed%%[!A-Za-z0-9._@-]*}" ;;
  esac
fi

# Java refuses to start with two collectors, so Kinbo asks for its own only if the user has not
# chosen another, in a variable or in a file of options that one names.
collector=-XX:+UseSerialGC
options="${JAVA_TOOL_OPTIONS:-} ${JDK_JAVA_OPTIONS:-} ${KINBO_OPTS:-} ${_JAVA_OPTIONS:-}"
set -f
for option in $options; do
  case $option in
    @*) options="$options $(cat -- "${option#@}" 2>/dev/null || :)" ;;
    -XX:Flags=* | -XX:VMOptionsFile=*) options="$options $(cat -- "${option#*=}" 2>/dev/null || :)" ;;
  esac
done
set +f
for other in UseG1GC UseParallelGC UseZGC UseShenandoahGC UseEpsilonGC AggressiveHeap; do
  case $options in *+$other*) collector= ;; esac
done

need() {
  command -v "$1" >/dev/null && return
  echo "kinbo: $1 was not found. Install $2." >&2
  exit 1
}

need "$java" "JDK 17 or later, or set JAVA_HOME to it"

# A recording serves one JDK and one set of jars, so it is named after their places, then after
# their sizes and times. Java checks it too, and starts without one that does not fit.
name_recording() {
  binary=$(command -v "$java")
  places=$(printf '%s\n' "$binary" "$lib" | cksum)
  set -- "$binary" "$lib"/*.jar
  stamps=$({ stat -L -c '%s %Y' "$@" || stat -L -f '%z %m' "$@"; } 2>/dev/null | cksum)
  family=$cache/${places%% *}
  recording=$family-${stamps%% *}.classes.jsa
  # Java 17 cannot record a module path that a URL would escape, so such a one is copied. A link
  # would not do: Java records its target, and then refuses a package that is only partly recorded.
  case $lib in
    *[!A-Za-z0-9/._-]*) recorded_lib=$(CDPATH= cd -P -- "$cache" 2>/dev/null && pwd || :)/${places%% *}-${stamps%% *}.lib ;;
    *) recorded_lib=$lib ;;
  esac
}

# Solves a sample, and lists the classes that this loads.
list_classes() {
  # Kinbo's own drop-ins are recorded too, but never a user's plugin.
  mkdir "$1/plugins"
  cp "$home"/plugins/kinbo-*.jar "$1/plugins" || :
  "$java" @"$bin/java.options" -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -XX:DumpLoadedClassList="$1/list" \
    -Dkinbo.home="$1" --module-path "$recorded_lib" --module $main \
    solve "$home/samples/capitals.csv" --time 1s --output "$1/result.json"
}

# Class-data sharing: Java saves the listed classes in a form that it can map. The .part folder
# keeps other runs from doing the same; after a failure it stays, and puts off the next attempt.
record_classes() (
  umask 077
  [ -n "$cache" ] && mkdir -p "$cache" && [ -O "$cache" ] || exit 0
  # Java cannot start in a folder that has been deleted, as the run's may be by now.
  CDPATH= cd -- "$cache" && cache=$PWD || exit 0
  name_recording
  find "$cache" \( -name '*.part' -mmin +10 -o \( -name '*.jsa' -o -name '*.lib' \) -mtime +90 \) -prune -exec rm -rf {} +
  { [ ! -f "$recording" ] || [ ! -d "$recorded_lib" ]; } && mkdir "$recording.part" || exit 0
  if [ "$recorded_lib" != "$lib" ]; then
    rm -rf "$family"*.lib && mkdir "$recorded_lib" && cp "$lib"/*.jar "$recorded_lib" || exit 0
  fi
  # The recording must serve later runs too, whatever options this one has.
  unset JAVA_TOOL_OPTIONS JDK_JAVA_OPTIONS _JAVA_OPTIONS
  list_classes "$recording.part" || exit 0
  "$java" @"$bin/java.options" -XX:+UseSerialGC -Xshare:dump -XX:SharedClassListFile="$recording.part/list" \
    -XX:SharedArchiveFile="$recording.part/classes" --module-path "$recorded_lib" --module $main || exit 0
  rm -f "$family"-*.jsa
  mv "$recording.part/classes" "$recording" && rm -r "$recording.part" || exit 0
) </dev/null >/dev/null 2>&1

# Waits for this run to end, so as to take nothing from its --time.
record_classes_afterward() {
  trap '' HUP
  while kill -0 $$; do sleep 1; done
  record_classes
}

# Whether a command ends before the optimizing compiler can pay for itself, as a solve of under 3 s does.
# With that compiler, a solve of 1 s ends about 1.5 times as far from the optimum, and list takes a tenth longer.
is_brief() {
  case ${1:---help} in
    list | describe | --help | --version) return 0 ;;
    solve) ;;
    *) return 1 ;;
  esac
  case "$* " in
    *' --time'[\ =]*) ;;
    *) return 1 ;;
  esac
  limit="$* "
  limit=${limit##* --time?}
  case ${limit%% *} in
    ?ms | ??ms | ???ms | [12]???ms) return 0 ;;
    *[mnh] | *ms) return 1 ;;
    [0-2] | [0-2]s | [0-2].* | .*) return 0 ;;
    *) return 1 ;;
  esac
}

launch() {
  name_recording
  sharing=-Xshare:auto
  if [ -O "$recording" ] && [ -d "$recorded_lib" ]; then
    lib=$recorded_lib
    sharing=-XX:SharedArchiveFile=$recording
  else
    (record_classes_afterward &) </dev/null >/dev/null 2>&1
  fi
  terminal=false
  [ ! -t 2 ] || terminal=true
  pages= # Only Linux knows the option.
  [ ! -d /sys/kernel/mm/transparent_hugepage ] || pages=-XX:+UseTransparentHugePages
  compiler=
  ! is_brief "$@" || compiler=-XX:TieredStopAtLevel=1
  set -f # KINBO_OPTS is split into words, which are not patterns.
  exec "$java" @"$bin/java.options" "$sharing" $collector $pages $compiler \
    -Dkinbo.home="$home" -Dkinbo.terminal=$terminal ${KINBO_OPTS:-} \
    --module-path "$lib" --module $main "$@"
}
