#!/bin/sh
echo "High tide is at noon."
