- id: revgram-lint
  name: revgram lint
  description: Find the ambiguous sentences of documents.
  entry: revgram lint
  language: python
  files: (?i)\.(md|markdown|txt|docx)$
  exclude: (^|/)(requirements|constraints)[^/]*\.txt$|(^|/)CMakeLists\.txt$
  require_serial: true
