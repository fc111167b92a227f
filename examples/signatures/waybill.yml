# Make a key pair in this folder, and publish:
#   minisign -G -W -p minisign.pub -s ~/tides.key
#   MINISIGN_SECRET_KEY="$(cat ~/tides.key)" waybill publish --tag v1.0.0
name: tides
files: [files/*]

formats:
  signatures:
    public-key: minisign.pub

publish:
  directory:
    path: public
    url: http://localhost:8080
