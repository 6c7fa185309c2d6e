#!/usr/bin/env bash
# Builds the package, checks what is in it, and runs it under Wine.
# Needs Debian's wine, wine64, xvfb, xdotool, unzip and libimage-exiftool-perl, ../shared and the git history.
set -euo pipefail

parts=.ci/checks/installer
work=$(mktemp -d)
export TMPDIR=$work
source "$parts/common.sh"
source "$parts/wine.sh"
trap 'stop_wine; rm -rf "$work"' EXIT

bash PluginInstaller/package.sh
source "$parts/package.sh"

# In the background, since the steps before the upgrade mostly wait for Wine.
{ package_commit 3b426d5 "$work/1.0.0" && package_commit 06b1116 "$work/1.1.0" && package_commit 8237752 "$work/1.2.0"; } \
    > "$work/releases.log" 2>&1 &
building_releases=$!
start_wine
source "$parts/setup.sh"
source "$parts/upgrade.sh"
source "$parts/dialog.sh"
source "$parts/host.sh"
echo "installer: passed in $SECONDS s"
