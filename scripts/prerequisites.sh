# shellcheck shell=bash
# What ./drivetree and the scripts share. A check that fails ends the script with one sentence.

java=${JAVA_HOME:+$JAVA_HOME/bin/}java

fail() {
  printf '%s\n' "$1" >&2
  exit 2
}

has() {
  command -v "$1" >/dev/null
}

require_java() {
  has "$java" && return
  [ -z "${JAVA_HOME:-}" ] || fail "There is no Java in JAVA_HOME ($JAVA_HOME); point it at a JDK, version 17 or newer."
  fail "Drivetree needs Java 17 or newer, and found none; install a JDK."
}

require_jdk() {
  local report
  require_java
  report=$("$java" -version 2>&1) || true
  # Java 8 calls itself 1.8. On macOS, java is there even when no Java is.
  local pattern='version "(1\.)?([0-9]+)'
  [[ $report =~ $pattern ]] || fail "Drivetree needs Java 17 or newer, and $java does not run; install a JDK."
  [ "${BASH_REMATCH[2]}" -ge 17 ] ||
    fail "Drivetree needs Java 17 or newer, and found Java ${BASH_REMATCH[2]}; install a newer JDK."
  if [[ $("$java" --list-modules 2>&1) != *jdk.compiler* ]] || ! has "${java}c"; then
    fail "Drivetree is built with javac, which this Java lacks; install a full JDK, version 17 or newer."
  fi
}

require_maven() {
  has mvn || fail "Drivetree is built with Maven 3.6.3 or newer, and found no mvn; install Maven."
  local pattern='Apache Maven (([0-2]\.|3\.[0-5]\.|3\.6\.[0-2])[0-9.]*)'
  if [[ $(mvn --batch-mode --version 2>&1) =~ $pattern ]]; then
    fail "Drivetree is built with Maven 3.6.3 or newer, and found Maven ${BASH_REMATCH[1]}; install a newer one."
  fi
}

require_node() {
  has node || fail "Drivetree is built with Node.js 20.19 or newer, and found no node; install Node.js."
  local pattern='^v(1?[0-9]|20\.1[0-8]|20\.[0-9])\.'
  if [[ $(node --version) =~ $pattern ]]; then
    fail "Drivetree is built with Node.js 20.19 or newer, and found Node.js ${BASH_REMATCH[1]}; install a newer one."
  fi
  has npm || fail "Drivetree is built with npm, and found none; install it alongside Node.js."
}

require_build_tools() {
  require_jdk
  require_maven
  require_node
}

# In the C locale, Java reads arguments and file names as ASCII.
use_utf8() {
  case ${LC_ALL:-${LC_CTYPE:-${LANG:-C}}} in
    C | POSIX) [[ $OSTYPE == darwin* ]] || export LC_ALL=C.UTF-8 ;;
  esac
}

as_root() {
  if [ "$(id -u)" -eq 0 ]; then "$@"; else sudo "$@"; fi
}

# Takes the package's name on Linux, then the arguments for Homebrew.
install_package() {
  echo "Installing $1." >&2
  if has apt-get; then
    as_root apt-get update -qq &&
      as_root env DEBIAN_FRONTEND=noninteractive apt-get install -qq -y -o DPkg::Lock::Timeout=300 "$1" >/dev/null
  elif has dnf; then
    as_root dnf install -q -y "$1"
  elif has brew; then
    brew install "${@:2}"
  else
    return 1
  fi
}
