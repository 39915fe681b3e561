# Set the repository variable SLDC_SOURCE to the pip address of sldc, such as git+<its URL>@<commit>.
# Do not install the name `sldc` from a package index: that is another project.
name: Service life
on: [push, pull_request]
permissions:
  contents: read
jobs:
  sldc:
    runs-on: ubuntu-latest
    env:
      SLDC_SOURCE: ${{ vars.SLDC_SOURCE }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - name: Install
        run: |
          sudo apt-get update
          sudo apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
          pip install "${SLDC_SOURCE:?set the repository variable SLDC_SOURCE}"
      - name: Check
        run: |
          sldc check SPEC --format github
      - name: Build the report
        if: ${{ !cancelled() }}
        run: |
          sldc build SPEC
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: service-life-report
          path: build/
