# Both hooks run the docgen that is installed, as the project's build does.
- id: docgen-check
  name: docgen check
  description: Fails on stale pages, dead references and wrong parameters.
  entry: docgen check
  language: system
  pass_filenames: false
  always_run: true
- id: docgen
  name: docgen
  description: Writes the reference. The commit stops if a tracked page changed.
  entry: docgen --quiet
  language: system
  pass_filenames: false
  always_run: true
