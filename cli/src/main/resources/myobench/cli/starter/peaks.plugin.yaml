# myobench decompose FILE --plugin peaks.plugin.yaml --method peaks
format: 1
decomposer: peaks
command: [python3, peaks.py]
