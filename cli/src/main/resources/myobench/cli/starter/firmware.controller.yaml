# myobench run firmware.yaml --controller firmware.controller.yaml
format: 1
controller: two-site
command: [python3, firmware.py]    # or port and baud; or address
pace: 5                            # it counts samples, so it need not run in real-time
ready: READY
commands: {CMD 1: wrist-flexion, CMD 2: wrist-extension}
