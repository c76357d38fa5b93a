# yaml-language-server: $schema=../schema/station.json
# An example with invented figures. It describes no real station.
extends: parts/example-operator.yaml
name: Example 9 m Ka gateway
filing:
  prepared_by: Example engineering department
antenna:
  diameter: 9 m
  subreflector_diameter: 90 cm
transmit:
  - &lower-edge
    frequency: 27.5 GHz
    amplifier_power: 500 W
    line_loss: 1.5 dB
    efficiency: 58%
  - <<: *lower-edge
    frequency: 30 GHz
simultaneous: false
site:
  mounting: ground
  rim_height: 1.5 m
  min_elevation: 10 deg
  points:
    - {name: Fence, distance: 60 m}
    - {name: Ridge, distance: 900 m, height: 60 m}
method:
  diffraction: {edge_taper: -10 dB}
safety:
  notes: |
    The compound has two locked areas:

    | Area | Who holds a key |
    |---|---|
    | Antenna pad | Station engineers |
    | Feed platform | Station engineers, **with the transmitter locked off** |
