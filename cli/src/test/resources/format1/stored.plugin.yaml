format: 1
recognizer: stored
command: [python3, stored.py]
timeoutS: 30
