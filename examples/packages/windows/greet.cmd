@echo Hello, %1
