# yaml-language-server: $schema=../schema/station.json
# An example with invented figures. It describes no real station.
extends: parts/example-operator.yaml
name: Example 1.2 m VSAT
antenna:
  diameter: 1.2 m
  feed_diameter: 7 cm
transmit:
  frequency: 14.25 GHz
  amplifier_power: 3 W
  line_loss: 0.5 dB
  gain: 43.2 dBi
site:
  mounting: ground
  rim_height: 1 m
  latitude: 35 N
  longitude: 100 W
  satellites: [90 W, 125 W]
  points:
    - {name: Footpath, distance: 4 m}
