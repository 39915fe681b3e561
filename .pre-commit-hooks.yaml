- id: sldc-check
  name: sldc check
  description: Fails if a changed spec is wrong, or if one of its limit states fails.
  entry: sldc check --quiet --skip-other-files
  language: python
  types: [yaml]
  require_serial: true
