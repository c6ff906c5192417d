#!/bin/sh
# Runs Maven 3.9 or later, which Tycho needs. An older installed Maven fetches one, once, from the
# repositories that it is set up to use.
set -eu

version=3.9.16

if ! command -v mvn >/dev/null 2>&1; then
  echo "mvnw: error: Maven (mvn) is not on the PATH; install any Maven 3" >&2
  exit 1
fi

home=${XDG_CACHE_HOME:-$HOME/.cache}/lcd/apache-maven-$version
if [ ! -x "$home/bin/mvn" ]; then
  case $(mvn --batch-mode --version 2>/dev/null | sed -n 's/.*Apache Maven \([0-9.]*\).*/\1/p') in
    3.9.* | 3.[1-9][0-9].*) exec mvn "$@" ;;
  esac
  echo "mvnw: fetching Maven $version" >&2
  mkdir -p "$(dirname "$home")"
  scratch=$(mktemp -d "$home.XXXXXX")
  trap 'rm -rf "$scratch"' EXIT
  (cd "$scratch" && mvn --batch-mode --quiet org.apache.maven.plugins:maven-dependency-plugin:3.8.1:unpack \
    "-Dartifact=org.apache.maven:apache-maven:$version:tar.gz:bin" -DoutputDirectory=. >&2)
  [ -d "$home" ] || mv "$scratch/apache-maven-$version" "$home"
  rm -rf "$scratch"
fi
exec "$home/bin/mvn" "$@"
