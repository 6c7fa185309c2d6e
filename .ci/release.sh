#!/usr/bin/env bash
# Writes the files of a release to artifacts/release, and its part of the changelog to artifacts/notes.md.
# usage: release.sh [TAG]   a tag must be v and the version; RepositoryUrl in the environment becomes the support link
set -euo pipefail
cd "$(dirname "$0")/.."

fail() {
    echo "release: $1" >&2
    exit 1
}

version=$(dotnet msbuild PluginInstaller -getProperty:Version)
[[ ${1:-v$version} == "v$version" ]] || fail "the tag is $1, but Directory.Build.props says $version"
notes=$(awk -v version="$version" '/^## / { inside = $2 == version; next } inside' CHANGELOG.md)
[[ -n $notes ]] || fail "CHANGELOG.md has no section '## $version'"

rm -rf artifacts/release artifacts/tool
bash PluginInstaller/package.sh
dotnet pack src/Enhance.Cli -c Release -o artifacts/release --artifacts-path artifacts/tool -p:ContinuousIntegrationBuild=true --nologo -v quiet
rm -rf artifacts/tool
cp artifacts/{Enhance-Setup.exe,Enhance.zip,SHA256SUMS.txt} artifacts/release
(cd artifacts/release && sha256sum -- *.nupkg >> SHA256SUMS.txt)
echo "$notes" > artifacts/notes.md
echo "Wrote Enhance $version to artifacts/release"
