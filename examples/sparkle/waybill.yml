# This key is only for trying the example; everyone can read it.
#   SPARKLE_PRIVATE_KEY=BwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwcHBwc= waybill publish --tag v1.2.0
name: Tides
notes: CHANGELOG.md

files:
  - path: Tides.app
    pack: zip
    name: '{name}-{version}'

formats:
  sparkle:

publish:
  directory:
    path: public
    url: http://localhost:8080
