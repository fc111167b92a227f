apiVersion: v2
name: greet
description: Keeps a greeting in a ConfigMap
version: 1.0.0
