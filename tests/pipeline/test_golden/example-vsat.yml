bands:
- area_m2: 1.13097
  average_power_w: 2.67375
  band: Ku
  clearance:
  - distance_m: 18.3405
    elevation_deg: 5.0
    occupational: complies
    public: complies
  - distance_m: 9.17904
    elevation_deg: 10.0
    occupational: complies
    public: complies
  - distance_m: 6.12926
    elevation_deg: 15.0
    occupational: complies
    public: complies
  - distance_m: 4.60756
    elevation_deg: 20.0
    occupational: complies
    public: complies
  - distance_m: 3.69724
    elevation_deg: 25.0
    occupational: complies
    public: complies
  - distance_m: 3.09282
    elevation_deg: 30.0
    occupational: complies
    public: complies
  - distance_m: 2.6634
    elevation_deg: 35.0
    occupational: complies
    public: complies
  - distance_m: 2.34357
    elevation_deg: 40.0
    occupational: complies
    public: complies
  - distance_m: 2.26664
    elevation_deg: 41.4318
    occupational: complies
    public: complies
  - distance_m: 2.09706
    elevation_deg: 45.0
    occupational: complies
    public: complies
  - distance_m: 1.90213
    elevation_deg: 50.0
    occupational: complies
    public: complies
  compliance_distance_m:
    occupational: 0.0
    public: 0.0
  duty_cycle: 1.0
  efficiency: 0.650653
  eirp_dbw: 47.4712
  exemption_distance_m: null
  far_field_distance_m: 41.0684
  flange_power_w: 2.67375
  frequency_hz: 14250000000.0
  gain_dbi: 43.2
  limits_mw_cm2:
    occupational: 5.0
    public: 1.0
  max_flange_power_w:
    occupational: 21.7277
    public: 4.34553
  near_field_distance_m: 17.1118
  off_axis:
    far_field:
    - angle_deg: 1
      density_mw_cm2: 0.0589109
      gain_dbi: 36.693
      occupational: complies
      public: complies
    - angle_deg: 2
      density_mw_cm2: 0.00353444
      gain_dbi: 24.4743
      occupational: complies
      public: complies
    - angle_deg: 5
      density_mw_cm2: 0.00035766
      gain_dbi: 14.5257
      occupational: complies
      public: complies
    - angle_deg: 10
      density_mw_cm2: 6.3226e-05
      gain_dbi: 7.0
      occupational: complies
      public: complies
    - angle_deg: 20
      density_mw_cm2: 1.26152e-05
      gain_dbi: 0.0
      occupational: complies
      public: complies
    - angle_deg: 48
      density_mw_cm2: 1.26152e-05
      gain_dbi: 0.0
      occupational: complies
      public: complies
    near_field:
      density_mw_cm2: 0.00615288
      occupational: complies
      public: complies
  reflection: 1.0
  regions:
    edge_to_ground:
      category: 1
      density_mw_cm2: 0.00615288
      occupational: complies
      peak_density_mw_cm2: 0.00615288
      percent_of_limit:
        occupational: 0.123058
        public: 0.615288
      public: complies
      sign: null
    far_field:
      category: 1
      density_mw_cm2: 0.26357
      occupational: complies
      peak_density_mw_cm2: 0.26357
      percent_of_limit:
        occupational: 5.2714
        public: 26.357
      public: complies
      sign: null
    feed:
      category: 4
      density_mw_cm2: 277.904
      occupational: exceeds
      peak_density_mw_cm2: 277.904
      percent_of_limit:
        occupational: 5558.09
        public: 27790.4
      public: exceeds
      sign: WARNING
    main_reflector:
      category: 1
      density_mw_cm2: 0.945647
      occupational: complies
      peak_density_mw_cm2: 0.945647
      percent_of_limit:
        occupational: 18.9129
        public: 94.5647
      public: complies
      sign: null
    near_field:
      category: 1
      density_mw_cm2: 0.615288
      occupational: complies
      peak_density_mw_cm2: 0.615288
      percent_of_limit:
        occupational: 12.3058
        public: 61.5288
      public: complies
      sign: null
    reflector_to_ground:
      category: 1
      density_mw_cm2: 0.236412
      occupational: complies
      peak_density_mw_cm2: 0.236412
      percent_of_limit:
        occupational: 4.72823
        public: 23.6412
      public: complies
      sign: null
    transition:
      category: 1
      density_mw_cm2: 0.615288
      occupational: complies
      peak_density_mw_cm2: 0.615288
      percent_of_limit:
        occupational: 12.3058
        public: 61.5288
      public: complies
      sign: null
  wavelength_m: 0.0210381
buildings: []
compliance_distance_m:
  occupational: 0.0
  public: 0.0
conclusion:
  clear_path: not_needed
  conditions:
  - The antenna points only at 162.9° (elevation 47.97°) or 219.1° (elevation 41.43°)
    from true north.
  exemption: null
  missing_measures: []
  reasons: []
  status: complies_with_measures
findings: []
fingerprint: 366f7660b024
format: 1
height_limits: []
horn: null
keep_out_m:
  occupational:
    front: 1.255
    rear: 0.583
    side: 1.032
  public:
    front: 1.255
    rear: 0.583
    side: 1.032
look_angles:
- azimuth_deg: 162.912
  elevation_deg: 47.9691
  satellite_deg: -90.0
- azimuth_deg: 219.111
  elevation_deg: 41.4318
  satellite_deg: -125.0
max_flange_power_w:
  occupational: 21.7277
  public: 4.34553
min_elevation_deg: 41.4318
name: Example 1.2 m VSAT
pointings:
  azimuths_from: north
  front_deg: 191.011
  sweeps:
  - from_deg: 162.912
    highest_deg: 47.9691
    lowest_deg: 47.9691
    to_deg: 162.912
  - from_deg: 219.111
    highest_deg: 41.4318
    lowest_deg: 41.4318
    to_deg: 219.111
points:
- distance_m: 4.0
  height_m: 2.0
  is_above_beam: false
  name: Footpath
  percent_of_limit: 0.615288
  tier: public
  verdict: complies
required_mask: []
standard: fcc
worst_category: 4
