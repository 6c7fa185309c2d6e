name: CI

on:
  push:
    branches: [main]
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
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet build Enhance.PdnPlugin.sln -c Release
      - run: dotnet format Enhance.PdnPlugin.sln --verify-no-changes --no-restore
      - run: dotnet test Enhance.PdnPlugin.sln -c Release --no-build

  windows:
    runs-on: windows-2025
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x

      # Before Paint.NET is installed, so that the simulated host and the plugin share the stand-ins.
      - run: dotnet test Enhance.PdnPlugin.sln -c Release

      # Later versions run on a newer .NET, and a net9.0 project cannot compile against them.
      - name: Install the newest Paint.NET 5.1
        shell: pwsh
        run: |
          $package = '--id', 'dotPDN.PaintDotNet', '--exact', '--source', 'winget', '--accept-source-agreements', '--disable-interactivity'
          $version = winget show @package --versions | ForEach-Object Trim | Where-Object { $_ -match '^5\.1\.\d+$' } |
            Sort-Object { [version]$_ } | Select-Object -Last 1
          if (-not $version) { throw 'winget offers no Paint.NET 5.1' }
          winget install @package --version $version --silent --accept-package-agreements
          if ($LASTEXITCODE) { throw "winget failed with code $LASTEXITCODE" }
          $root = (Get-ItemPropertyValue 'HKLM:\SOFTWARE\paint.net' TARGETDIR).TrimEnd('\')
          "PDN_ROOT=$root" >> $env:GITHUB_ENV

      - name: Build against the real assemblies
        run: dotnet build src/Enhance.PdnPlugin -c Release "-p:PdnRoot=$PDN_ROOT" --artifacts-path artifacts/real

      - run: bash PluginInstaller/package.sh

      - name: Install, move to all users and remove
        run: |
          all_users="$(cygpath "$PDN_ROOT")/Effects/Enhance"
          per_user="$(cygpath --mydocs)/paint.net App Files/Effects/Enhance"
          artifacts/Enhance-Setup.exe --quiet
          test -f "$per_user/Enhance.PdnPlugin.dll"
          artifacts/Enhance-Setup.exe --quiet --all-users
          test -f "$all_users/Enhance.PdnPlugin.dll"
          test ! -e "$per_user"
          artifacts/Enhance-Setup.exe --quiet --uninstall
          test ! -e "$all_users"

      - uses: actions/upload-artifact@v4
        with:
          name: Enhance
          if-no-files-found: error
          path: |
            artifacts/Enhance-Setup.exe
            artifacts/Enhance.zip
            artifacts/SHA256SUMS.txt
