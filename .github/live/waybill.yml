# The config of the throw-away release that ../workflows/live.yml publishes.
name: probe
notes-text: A test of Waybill made this release, and deletes it in a few minutes.
files:
  - { path: 'build/probe{,.exe}', pack: auto }
formats:
  checksums:
  install-script:
