# Publish v1.0.0. builds/ has a folder for each job of a matrix, with text files in place of programs.
# Each has its .sig beside it, so no private key is needed.
name: lanterns

files:
  - builds/*/*.{app.tar.gz,exe}

formats:
  tauri:

publish:
  directory: { path: public, url: 'http://127.0.0.1:8080' }
