# shellcheck shell=bash
# Finds or sets up a CPython with numpy and pandas. It needs prerequisites.sh.

# Versions that the tests pass with, and all that they bring. The newer pair needs Python 3.11.
python_packages=(
  'numpy==2.4.6; python_version >= "3.11"'
  'pandas==3.0.6; python_version >= "3.11"'
  'numpy==2.2.6; python_version < "3.11"'
  'pandas==2.3.3; python_version < "3.11"'
  'pytz==2026.3.post1; python_version < "3.11"'
  'python-dateutil==2.9.0.post0'
  'six==1.17.0'
  # pandas 3 does not ask for it, and a small system has no time zones of its own.
  'tzdata==2026.4'
)

has_pandas() {
  "$1" -I -c '
import importlib.util, sys
sys.exit(sys.version_info < (3, 10) or not all(map(importlib.util.find_spec, ["numpy", "pandas"])))' 2>/dev/null
}

# Takes the folder for a private environment. Prints the interpreter, and says on standard error what it installs.
python_with_pandas() {
  local venv=$1 candidate
  for candidate in "$venv/bin/python" python3 /usr/bin/python3; do
    if has "$candidate" && has_pandas "$candidate"; then
      # The program itself, since a version manager's shim would not run in a worker's empty environment.
      "$candidate" -I -c 'import sys; print(sys.executable)'
      return
    fi
  done

  if has python3; then
    echo "Installing numpy and pandas for Python nodes, in $venv." >&2
    if python3 -m venv "$venv" >/dev/null 2>&1 &&
      "$venv/bin/python" -m pip install --quiet --retries 1 --only-binary :all: "${python_packages[@]}" \
        >/dev/null 2>&1 &&
      has_pandas "$venv/bin/python"; then
      echo "$venv/bin/python"
      return
    fi
    rm -rf "$venv"
    echo "That did not work." >&2
  fi

  # Never asks for a password: nobody started Drivetree in order to administer their system.
  if has apt-get && { [ "$(id -u)" -eq 0 ] || sudo -n true 2>/dev/null; }; then
    install_package python3-pandas >&2 && has_pandas /usr/bin/python3 && echo /usr/bin/python3 && return
  fi
  return 1
}
