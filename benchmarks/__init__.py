"""Speed and memory, measured on invented logs. See docs/benchmarks.md."""
