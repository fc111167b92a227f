name: greet

# Scripts, so that nothing needs compiling. A compiled program's platform is detected.
files:
  - { path: unix/greet, pack: auto, os: macos, arch: any }
  - { path: unix/greet, pack: auto, os: linux, arch: any }
  - { path: windows/greet.cmd, pack: auto, os: windows, arch: any }

formats:
  homebrew: &about
    description: Says hello
    homepage: https://example.org/greet
    license: MIT
  scoop: *about

publish:
  directory:
    path: public
    url: https://example.org/greet
