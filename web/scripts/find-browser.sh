#!/bin/sh
# Prints the path of a program that the browser tests need. Installs it where apt allows, or says how.
set -eu

case "$1" in
chromium)
  given=${CHROMIUM:-} variable=CHROMIUM package=chromium-headless-shell
  # The shell has no windows to build, and so opens a page with half the work.
  set -- chromium-headless-shell chromium chromium-browser google-chrome google-chrome-stable \
    "/Applications/Chromium.app/Contents/MacOS/Chromium" \
    "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome"
  ;;
firefox)
  given=${FIREFOX:-} variable=FIREFOX package=firefox-esr
  set -- firefox-esr firefox "/Applications/Firefox.app/Contents/MacOS/firefox"
  ;;
webkit)
  given=${WEBKIT:-} variable=WEBKIT package=webkit2gtk-driver
  set -- WebKitWebDriver
  ;;
xvfb)
  given=${XVFB:-} variable=XVFB package="xvfb xauth"
  set -- xvfb-run
  ;;
*)
  echo "usage: $0 chromium|firefox|webkit|xvfb" >&2
  exit 2
  ;;
esac

if [ -n "$given" ]; then
  command -v "$given" && exit
  echo "$variable is set to $given, which is not a program." >&2
  exit 1
fi

for name in "$@"; do
  command -v "$name" && exit
done

if [ "$(id -u)" = 0 ] && command -v apt-get >/dev/null; then
  echo "Installing $package for the browser tests." >&2
  { apt-get update -qq && DEBIAN_FRONTEND=noninteractive apt-get install -y -qq $package; } >&2 &&
    command -v "$1" && exit
fi

echo "The browser tests need $package. Install it (on Debian: sudo apt-get install $package), or set $variable to its path." >&2
exit 1
