compliance_distance_m:
  occupational: 2.99165
  public: 6.68952
conclusion:
  clear_path: declared
  conditions: []
  exemption: null
  missing_measures: []
  reasons: []
  status: complies_with_measures
findings: []
fingerprint: 9fe99350a18a
format: 1
models:
- bands:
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
- bands:
  - area_m2: 0.19635
    average_power_w: 3.10034
    band: Ku
    cases:
    - area_m2: 0.19635
      average_power_w: 1.0
      compliance_distance_m:
        occupational: 0.0
        public: 3.43302
      duty_cycle: 1.0
      efficiency: 0.567247
      eirp_dbw: 35.0
      exemption_distance_m: null
      far_field_distance_m: 7.12993
      flange_power_w: 1.0
      frequency_hz: 14250000000.0
      gain_dbi: 35.0
      limits_mw_cm2:
        occupational: 5.0
        public: 1.0
      near_field_distance_m: 2.97081
      reflection: 1.0
      regions:
        edge_to_ground:
          category: 1
          density_mw_cm2: 0.0115559
          occupational: complies
          peak_density_mw_cm2: 0.0115559
          percent_of_limit:
            occupational: 0.231117
            public: 1.15559
          public: complies
          sign: null
        far_field:
          category: 1
          density_mw_cm2: 0.495016
          occupational: complies
          peak_density_mw_cm2: 0.495016
          percent_of_limit:
            occupational: 9.90032
            public: 49.5016
          public: complies
          sign: null
        main_reflector:
          category: 2
          density_mw_cm2: 2.03718
          occupational: complies
          peak_density_mw_cm2: 2.03718
          percent_of_limit:
            occupational: 40.7437
            public: 203.718
          public: exceeds
          sign: NOTICE
        near_field:
          category: 2
          density_mw_cm2: 1.15559
          occupational: complies
          peak_density_mw_cm2: 1.15559
          percent_of_limit:
            occupational: 23.1117
            public: 115.559
          public: exceeds
          sign: NOTICE
        reflector_to_ground:
          category: 1
          density_mw_cm2: 0.509296
          occupational: complies
          peak_density_mw_cm2: 0.509296
          percent_of_limit:
            occupational: 10.1859
            public: 50.9296
          public: complies
          sign: null
        transition:
          category: 2
          density_mw_cm2: 1.15559
          occupational: complies
          peak_density_mw_cm2: 1.15559
          percent_of_limit:
            occupational: 23.1117
            public: 115.559
          public: exceeds
          sign: NOTICE
      scan_deg: 0
      wavelength_m: 0.0210381
    - area_m2: 0.19635
      average_power_w: 3.10034
      compliance_distance_m:
        occupational: 2.99165
        public: 6.68952
      duty_cycle: 1.0
      efficiency: 0.567247
      eirp_dbw: 37.5
      exemption_distance_m: null
      far_field_distance_m: 7.12993
      flange_power_w: 3.10034
      frequency_hz: 14250000000.0
      gain_dbi: 32.5859
      limits_mw_cm2:
        occupational: 5.0
        public: 1.0
      near_field_distance_m: 2.97081
      reflection: 1.0
      regions:
        edge_to_ground:
          category: 1
          density_mw_cm2: 0.0624625
          occupational: complies
          peak_density_mw_cm2: 0.0624625
          percent_of_limit:
            occupational: 1.24925
            public: 6.24625
          public: complies
          sign: null
        far_field:
          category: 1
          density_mw_cm2: 0.880277
          occupational: complies
          peak_density_mw_cm2: 0.880277
          percent_of_limit:
            occupational: 17.6055
            public: 88.0277
          public: complies
          sign: null
        main_reflector:
          category: 3
          density_mw_cm2: 6.31595
          occupational: exceeds
          peak_density_mw_cm2: 6.31595
          percent_of_limit:
            occupational: 126.319
            public: 631.595
          public: exceeds
          sign: CAUTION
        near_field:
          category: 3
          density_mw_cm2: 6.24625
          occupational: exceeds
          peak_density_mw_cm2: 6.24625
          percent_of_limit:
            occupational: 124.925
            public: 624.625
          public: exceeds
          sign: CAUTION
        reflector_to_ground:
          category: 2
          density_mw_cm2: 1.57899
          occupational: complies
          peak_density_mw_cm2: 1.57899
          percent_of_limit:
            occupational: 31.5798
            public: 157.899
          public: exceeds
          sign: NOTICE
        transition:
          category: 3
          density_mw_cm2: 6.24625
          occupational: exceeds
          peak_density_mw_cm2: 6.24625
          percent_of_limit:
            occupational: 124.925
            public: 624.625
          public: exceeds
          sign: CAUTION
      scan_deg: 55.0
      wavelength_m: 0.0210381
    clearance:
    - distance_m: 17.1669
      elevation_deg: 5.0
      occupational: complies
      public: complies
    - distance_m: 8.55067
      elevation_deg: 10.0
      occupational: complies
      public: complies
    - distance_m: 5.6639
      elevation_deg: 15.0
      occupational: complies
      public: complies
    - distance_m: 4.20938
      elevation_deg: 20.0
      occupational: complies
      public: complies
    - distance_m: 3.32761
      elevation_deg: 25.0
      occupational: complies
      public: complies
    - distance_m: 2.73205
      elevation_deg: 30.0
      occupational: complies
      public: complies
    - distance_m: 2.29987
      elevation_deg: 35.0
      occupational: complies
      public: complies
    - distance_m: 1.96962
      elevation_deg: 40.0
      occupational: complies
      public: complies
    - distance_m: 1.70711
      elevation_deg: 45.0
      occupational: complies
      public: complies
    - distance_m: 1.4918
      elevation_deg: 50.0
      occupational: complies
      public: complies
    compliance_distance_m:
      occupational: 2.99165
      public: 6.68952
    duty_cycle: 1.0
    efficiency: 0.567247
    eirp_dbw: 37.5
    exemption_distance_m: null
    far_field_distance_m: 7.12993
    flange_power_w: 3.10034
    frequency_hz: 14250000000.0
    gain_dbi: 35.0
    limits_mw_cm2:
      occupational: 5.0
      public: 1.0
    max_flange_power_w:
      occupational: 2.48176
      public: 0.496351
    near_field_distance_m: 2.97081
    off_axis:
      far_field:
      - angle_deg: 1
        density_mw_cm2: 0.880277
        gain_dbi: 32.5859
        occupational: complies
        public: complies
      - angle_deg: 2
        density_mw_cm2: 0.671407
        gain_dbi: 31.4096
        occupational: complies
        public: complies
      - angle_deg: 5
        density_mw_cm2: 0.103629
        gain_dbi: 23.2945
        occupational: complies
        public: complies
      - angle_deg: 10
        density_mw_cm2: 0.00545045
        gain_dbi: 10.504
        occupational: complies
        public: complies
      - angle_deg: 20
        density_mw_cm2: 0.000713326
        gain_dbi: 1.6726
        occupational: complies
        public: complies
      - angle_deg: 48
        density_mw_cm2: 0.00048532
        gain_dbi: 0.0
        occupational: complies
        public: complies
      near_field:
        density_mw_cm2: 0.0624625
        occupational: complies
        public: complies
    reflection: 1.0
    regions:
      edge_to_ground:
        category: 1
        density_mw_cm2: 0.0624625
        occupational: complies
        peak_density_mw_cm2: 0.0624625
        percent_of_limit:
          occupational: 1.24925
          public: 6.24625
        public: complies
        sign: null
      far_field:
        category: 1
        density_mw_cm2: 0.880277
        occupational: complies
        peak_density_mw_cm2: 0.880277
        percent_of_limit:
          occupational: 17.6055
          public: 88.0277
        public: complies
        sign: null
      main_reflector:
        category: 3
        density_mw_cm2: 6.31595
        occupational: exceeds
        peak_density_mw_cm2: 6.31595
        percent_of_limit:
          occupational: 126.319
          public: 631.595
        public: exceeds
        sign: CAUTION
      near_field:
        category: 3
        density_mw_cm2: 6.24625
        occupational: exceeds
        peak_density_mw_cm2: 6.24625
        percent_of_limit:
          occupational: 124.925
          public: 624.625
        public: exceeds
        sign: CAUTION
      reflector_to_ground:
        category: 2
        density_mw_cm2: 1.57899
        occupational: complies
        peak_density_mw_cm2: 1.57899
        percent_of_limit:
          occupational: 31.5798
          public: 157.899
        public: exceeds
        sign: NOTICE
      transition:
        category: 3
        density_mw_cm2: 6.24625
        occupational: exceeds
        peak_density_mw_cm2: 6.24625
        percent_of_limit:
          occupational: 124.925
          public: 624.625
        public: exceeds
        sign: CAUTION
    wavelength_m: 0.0210381
  buildings: []
  compliance_distance_m:
    occupational: 2.99165
    public: 6.68952
  conclusion:
    clear_path: declared
    conditions: []
    exemption: null
    missing_measures: []
    reasons: []
    status: complies_with_measures
  findings: []
  fingerprint: 58aec5f6c91b
  format: 1
  height_limits:
  - distance_m: 1.0
    highest_floor_m: null
  - distance_m: 2.0
    highest_floor_m: null
  - distance_m: 5.0
    highest_floor_m: 1.889
  horn: null
  keep_out_m:
    occupational:
      front: 2.301
      rear: 2.301
      side: 2.301
    public:
      front: 2.301
      rear: 2.301
      side: 2.301
  look_angles: []
  max_flange_power_w:
    occupational: 2.48176
    public: 0.496351
  min_elevation_deg: 35.0
  name: Example steered terminal
  pointings:
    azimuths_from: north
    front_deg: 180.0
    sweeps:
    - from_deg: 0.0
      highest_deg: 90.0
      lowest_deg: 35.0
      to_deg: 360.0
  points: []
  required_mask: []
  standard: fcc
  worst_category: 3
name: Example blanket licence
standard: fcc
worst_category: 4
