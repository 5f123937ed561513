# myobench run arm.yaml --plugin nearest.plugin.yaml --set system.recognizer=nearest
format: 1
recognizer: nearest
command: [python3, nearest.py]
