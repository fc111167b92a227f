version: 2
updates:
  # An update of a bundled library also needs `npm run bundle`, or CI fails.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: weekly
    groups:
      bundled:
        dependency-type: production
        update-types: [minor, patch]
      development:
        dependency-type: development
        update-types: [minor, patch]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: weekly
