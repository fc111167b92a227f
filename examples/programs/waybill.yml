# From bare programs to archives with checksums: see .github/workflows/release.yml.
name: tides
files:
  - path: dist/*/tides{,.exe}
    pack: auto
    include: [README.txt]
formats:
  checksums:
