- id: graphbase-check
  name: graphbase check
  description: Checks .gb and .ambit files. Its first run builds the command, with a JDK and Maven.
  entry: scripts/pre-commit-hook check --skip-foreign
  language: script
  files: \.(gb|ambit)$
  require_serial: true

- id: graphbase-check-installed
  name: graphbase check
  description: Checks .gb and .ambit files with the graphbase command that is on PATH.
  entry: graphbase check --skip-foreign
  language: system
  files: \.(gb|ambit)$
  require_serial: true
