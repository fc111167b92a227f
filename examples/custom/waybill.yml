name: lantern

files:
  - plugin/lantern.lua

formats:
  custom:
    - feed: plugins.json
      list: [plugins, { id: lantern }, releases]
      entry:
        version: '{version}'
        url: '{url}'
        size: '{size}'
        sha256: '{sha256}'
      set:
        - { at: [plugins, { id: lantern }, latest], to: '{version}' }

publish:
  directory:
    path: public
    url: https://example.org/lantern
