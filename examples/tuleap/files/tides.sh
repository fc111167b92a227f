#!/bin/sh
echo "High water 06:12, low water 12:25"
