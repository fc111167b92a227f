# Publish v1.0.0. builds/ has a folder for each job of a matrix, with text files in place of programs.
# Both Windows installers have one name, so each is published with its processor in it.
name: lanterns

files:
  - builds/*/*.{exe,zip,AppImage}

formats:
  electron:

publish:
  directory: { path: public, url: 'http://127.0.0.1:8080' }
