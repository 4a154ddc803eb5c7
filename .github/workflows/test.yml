name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.os }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          dotnet-version: 10.0.x
      - run: dotnet dnx PowerShell build.ps1 Test
      - name: Windows PowerShell 5.1
        if: runner.os == 'Windows'
        shell: powershell
        run: ./tests/Test-WindowsPowerShell.ps1
      - run: dotnet dnx PowerShell build.ps1 Package
