name: CI

on:
  push:
    branches: [main]
    tags: ['v[0-9]*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

env:
  DOTNET_NOLOGO: true
  DOTNET_CLI_TELEMETRY_OPTOUT: true

jobs:
  # Tests that need ../shared skip themselves: that folder is not part of the repository.
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: dotnet build Enhance.PdnPlugin.sln -c Release
      - run: dotnet format Enhance.PdnPlugin.sln --verify-no-changes --no-restore
      - run: dotnet test Enhance.PdnPlugin.sln -c Release --no-build
      - run: bash .ci/checks/net11.sh

  # The training photos are not part of the repository, so the samples stand in for them.
  training:
    runs-on: ubuntu-latest
    container: debian:12
    timeout-minutes: 20
    steps:
      - uses: actions/checkout@v7
      - run: apt-get update -qq && apt-get install -y -qq --no-install-recommends flake8 mypy
      - run: bash .ci/checks/training.sh

  # The jobs after this one check and publish these very files.
  package:
    runs-on: ubuntu-latest
    timeout-minutes: 30
    env:
      RepositoryUrl: ${{ github.server_url }}/${{ github.repository }}
      TAG: ${{ github.ref_type == 'tag' && github.ref_name || '' }}
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - run: bash .ci/release.sh "$TAG"
      - run: bash .ci/checks/tool.sh artifacts/release
      - name: The zip in the simulated host
        run: |
          unzip -q artifacts/release/Enhance.zip -d "$RUNNER_TEMP"
          dotnet run -c Release --project tests/Enhance.SimulatedHost -- "$RUNNER_TEMP/Enhance" | tee "$RUNNER_TEMP/report"
          grep -qF "support link: $RepositoryUrl" "$RUNNER_TEMP/report"
      - uses: actions/upload-artifact@v7
        with:
          name: Enhance
          if-no-files-found: error
          path: |
            artifacts/release/
            artifacts/notes.md

  # The check only reads Paint.NET's assemblies, so Linux will do.
  binding:
    needs: package
    runs-on: ubuntu-latest
    timeout-minutes: 15
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          name: Enhance
          path: artifacts
      - name: The plugin against the latest Paint.NET
        env:
          GH_TOKEN: ${{ github.token }}
        run: bash .ci/real-binding.sh "$RUNNER_TEMP"

  # Paint.NET deletes its old releases, so nothing waits for this job.
  binding-5-1:
    needs: package
    runs-on: ubuntu-latest
    timeout-minutes: 15
    continue-on-error: true
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x
      - uses: actions/download-artifact@v8
        with:
          name: Enhance
          path: artifacts

      # Only 5.1 can be built against: later versions run on a newer .NET than the plugin's.
      - name: The plugin against the newest Paint.NET 5.1, if there is one
        env:
          GH_TOKEN: ${{ github.token }}
        run: |
          tags=$(gh release list --repo paintdotnet/release --exclude-pre-releases --limit 100 --json tagName --jq '.[].tagName')
          tag=$(sed -nE '/^v5\.1(\.[0-9]+)?$/p' <<< "$tags" | sort --version-sort | tail -n 1)
          if [[ -z $tag ]]; then
            echo "::notice::Paint.NET 5.1 is no longer published, so the plugin was not checked against it."
            exit 0
          fi
          bash .ci/real-binding.sh "$RUNNER_TEMP" "$tag"
          dotnet build src/Enhance.PdnPlugin -c Release "-p:PdnRoot=$RUNNER_TEMP/paint.net" --artifacts-path artifacts/real

  windows:
    needs: package
    runs-on: windows-2025
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v7
      - uses: actions/setup-dotnet@v6
        with:
          dotnet-version: 10.0.x

      # Before Paint.NET is installed, so that the simulated host and the plugin share the stand-ins.
      - run: dotnet test Enhance.PdnPlugin.sln -c Release

      # Without the scope, winget may choose the portable edition, which is not in the registry.
      - name: Install the latest Paint.NET
        shell: pwsh
        run: |
          winget install --id dotPDN.PaintDotNet --exact --source winget --scope machine --silent --disable-interactivity `
            --accept-source-agreements --accept-package-agreements
          if ($LASTEXITCODE) { throw "winget failed with code $LASTEXITCODE" }
          $root = (Get-ItemPropertyValue 'HKLM:\SOFTWARE\paint.net' TARGETDIR).TrimEnd('\')
          "PDN_ROOT=$root" >> $env:GITHUB_ENV

      - uses: actions/download-artifact@v8
        with:
          name: Enhance
          path: artifacts

      - name: Install, move to all users and remove
        run: |
          all_users="$(cygpath "$PDN_ROOT")/Effects/Enhance"
          per_user="$(cygpath --mydocs)/paint.net App Files/Effects/Enhance"
          artifacts/release/Enhance-Setup.exe --quiet
          test -f "$per_user/Enhance.PdnPlugin.dll"
          artifacts/release/Enhance-Setup.exe --quiet --all-users
          test -f "$all_users/Enhance.PdnPlugin.dll"
          test ! -e "$per_user"
          artifacts/release/Enhance-Setup.exe --quiet --uninstall
          test ! -e "$all_users"

  release:
    if: github.ref_type == 'tag' && github.event_name == 'push'
    needs: [linux, package, binding, windows]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          name: Enhance
          path: artifacts
      - run: gh release create "$TAG" artifacts/release/* --verify-tag --title "Enhance ${TAG#v}" --notes-file artifacts/notes.md
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
          TAG: ${{ github.ref_name }}
