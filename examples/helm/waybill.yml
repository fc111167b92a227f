name: greet

# Packed here so that the example needs no helm. With `helm package -d dist`, list dist/*.tgz.
files:
  - { id: chart, path: chart, pack: tar.gz, folder: greet, name: 'greet-{version}' }

formats:
  helm:
    only: chart

publish:
  directory:
    path: public
    url: https://example.org/charts
