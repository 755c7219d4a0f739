rules:
  undocumented: warn
