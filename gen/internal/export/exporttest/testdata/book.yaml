title: "Fits / <script>alert(1)</script>"
authors: [A. Writer]
macros:
  um: '\,\text{µm}'
references:
  - id: notes
    authors: [B. Lecturer]
    title: Lecture notes
    year: 2020
    url: https://example.org/notes_(old)
