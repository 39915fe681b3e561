# Set the CI/CD variable SLDC_SOURCE to the pip address of sldc, such as git+<its URL>@<commit>.
# Do not install the name `sldc` from a package index: that is another project.
sldc:
  image: python:3.12
  script:
    - apt-get update
    - apt-get install -y libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0
    - pip install "${SLDC_SOURCE:?set the variable SLDC_SOURCE}"
    # The build that follows gives the verdict.
    - |
      sldc check SPEC --format junit > sldc-junit.xml || true
      sldc build SPEC
  artifacts:
    when: always
    paths: [build/]
    reports:
      junit: sldc-junit.xml
