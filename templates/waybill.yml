spec:
  inputs:
    job-name:
      description: The name of the job that publishes.
      default: waybill
    stage:
      description: Its stage. It receives the artifacts of all earlier stages.
      default: deploy
    image:
      description: An image with git and Node.js 20.19 or later.
      default: node:24
    source:
      description: Where npm installs Waybill from.
      default: github:waybill-action/waybill#v0
    args:
      description: Further arguments for `waybill publish`, as a shell would read them.
      default: ''
---
'$[[ inputs.job-name ]]':
  stage: $[[ inputs.stage ]]
  image: $[[ inputs.image ]]
  rules:
    - if: $CI_COMMIT_TAG
  # One release at a time, since nothing else locks a feed that is attached to releases.
  resource_group: waybill
  variables:
    # All tags, from which the previous version is found.
    GIT_DEPTH: '0'
  script:
    - npm install --global --allow-git=root "$[[ inputs.source ]]"
    - waybill publish $[[ inputs.args ]]
