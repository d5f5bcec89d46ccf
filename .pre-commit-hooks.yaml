- id: revgram-lint
  name: revgram lint
  description: Find the ambiguous sentences of documents.
  # pre-commit poses as a terminal, but prints the output only at the end.
  entry: revgram lint --no-progress
  language: python
  files: (?i)\.(md|markdown|txt|docx)$
  # Text that is no prose or not the author's to reword, and the lock files of Word.
  exclude: |
    (?xi)(^|/)(
      (requirements|constraints)[^/]*\.txt | (CMakeLists|robots)\.txt
      | (licen[cs]e|copying|notice)\.(md|txt) | ~\$[^/]*
    )$
  require_serial: true
