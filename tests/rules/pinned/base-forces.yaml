# Bolt forces in patterns that lie off the origin. Where statics alone fixes them, the lever rule gives them. Each
# figure is worked out from the arithmetic beside it.
units: metric
joints:
  # The M20 has four times the area of an M10.
  - &three-unlike-bolts
    id: three-unlike-bolts
    fastener: M10x45 8.8
    members: [{thickness: 12, material: steel}, {thickness: 18, material: steel}]
    pattern: {points: [[10, 20], [70, 20], {at: [10, 50], fastener: M20x60 8.8}]}
    loads: [{tension: 6000, min_tension: 1200, shear_x: 1200, shear_y: 600, at: [30, 55]}]
    expect:
      tolerance: 0.001
      quantities:
        centroid_x: 20 mm  # (10 + 70 + 4 x 10) / 6
        centroid_y: 40 mm  # (20 + 20 + 4 x 50) / 6
        bolt_offset_y: [-20 mm, -20 mm, 10 mm]  # [20 - 40, 20 - 40, 50 - 40]
        pattern_inertia_xy: -200 mm^2  # (10 x 20 - 50 x 20 - 4 x 10 x 10) / 6
        bolt_tension: [-3000 N, 2000 N, 7000 N]  # [6000 x (1 - 20 / 60 - 35 / 30), 6000 x 20 / 60, 6000 x 35 / 30]
        other_end_tension: [-600 N, 400 N, 1400 N]  # [1200 x (1 - 20 / 60 - 35 / 30), 1200 x 20 / 60, 1200 x 35 / 30]
        total_torsion: -12 N*m  # (10 x 600 - 15 x 1200) / 1000
  - <<: *three-unlike-bolts
    id: load-at-the-origin
    loads: [{tension: 6000, at: [0, 0]}]
    expect:
      tolerance: 0.001
      quantities:
        bolt_tension: [11000 N, -1000 N, -4000 N]  # [6000 x (1 + 10 / 60 + 20 / 30), -6000 x 10 / 60, -6000 x 20 / 30]
  - <<: *three-unlike-bolts
    id: row-along-x
    pattern: {points: [[10, 5], [50, 5], [90, 5]]}
    outline: {x: [-20, 130], y: [-25, 65]}
    loads: [{tension: 3000, min_tension: 900, at: [60, -5]}]
    expect:
      tolerance: 0.001
      quantities:
        heel_left: 46.667 mm  # 2 / 3 x (50 + 20)
        heel_right: 53.333 mm  # 2 / 3 x (130 - 50)
        heel_below: 20 mm  # 2 / 3 x (5 + 25)
        heel_above: 40 mm  # 2 / 3 x (65 - 5)
        heel_force: 750 N  # 3000 x 10 / 40
        bolt_tension: [875 N, 1250 N, 1625 N]  # [3750 / 3 - 30000 / 80, 3750 / 3, 3750 / 3 + 30000 / 80]
        other_end_tension: [262.5 N, 375 N, 487.5 N]  # [1125 / 3 - 9000 / 80, 1125 / 3, 1125 / 3 + 9000 / 80]
  - &row-along-y
    <<: *three-unlike-bolts
    id: row-along-y
    pattern: {points: [[5, 10], [5, 50], [5, 90]]}
    outline: {x: [-25, 65], y: [-20, 105]}
    loads: [{tension: 3000, min_tension: 900, at: [15, 60]}]
    expect:
      tolerance: 0.001
      quantities:
        heel_force: 1500 N  # 3000 x 10 / (2 / 3 x 30)
        other_end_tension: [337.5 N, 450 N, 562.5 N]  # [1350 / 3 - 9000 / 80, 1350 / 3, 1350 / 3 + 9000 / 80]
        distance_to_sides: [30 mm, 30 mm, 15 mm]  # [30, 30, 105 - 90]
  - <<: *row-along-y
    id: row-along-y-loaded-level
    loads: [{tension: 3000, min_tension: 900, at: [-5, 50]}]
    expect:
      tolerance: 0.001
      quantities:
        heel_force: 750 N  # 3000 x 10 / (2 / 3 x 60)
        min_heel_force: 225 N  # 900 x 10 / (2 / 3 x 60)
  - <<: *row-along-y
    id: lone-bolt
    pattern: {points: [[5, 10]]}
    loads: [{tension: 3000, min_tension: 900, at: [15, 25]}]
    expect:
      tolerance: 0.001
      quantities:
        other_end_tension: 2025 N  # 900 x (1 + 10 / 20 + 15 / 20)
  - &slanting-row
    <<: *three-unlike-bolts
    id: slanting-row
    pattern: {points: [[0, 0], [30, 40]]}
    loads: [{tension: 3000, min_tension: 900, at: [24, 32]}]
    expect:
      tolerance: 0.001
      quantities:
        bolt_tension: [600 N, 2400 N]  # [3000 x 10 / 50, 3000 x 40 / 50]
        other_end_tension: [180 N, 720 N]  # [900 x 10 / 50, 900 x 40 / 50]
  - <<: *slanting-row
    id: slanting-row-tipped
    loads: [{moment_x: 100, moment_y: 50}]
    expect:
      tolerance: 0.001
      quantities:
        moment_about_row: 100 N*m  # 100 x 30 / 50 + 50 x 40 / 50
  - <<: *slanting-row
    id: forces-given-for-each-bolt
    loads: [{tension: 3000, min_tension: 900}]
    given: {bolt_tension: 2000}
    expect:
      tolerance: 0.001
      quantities:
        other_end_tension: unknown
  - <<: *three-unlike-bolts
    id: lone-bolt-twisted
    pattern: {points: [[5, 10]]}
    loads: [{torsion: 10}]
    expect:
      tolerance: 0.001
      quantities:
        shear_per_radius: unknown
  - <<: *three-unlike-bolts
    id: ring
    pattern: {circle: {count: 3, diameter: 100}}
    outline: {outer_diameter: 130, inner_diameter: 40}
    edge_distance: 14
    loads: [{pressure: 1}]
    expect:
      tolerance: 0.001
      quantities:
        bolt_x: [50 mm, -25 mm, -25 mm]  # [50, 50 x cos 120°, 50 x cos 240°]
        bolt_y: [0 mm, 43.301 mm, -43.301 mm]  # [0, 50 x cos 30°, -50 x cos 30°]
        bolt_spacing: 86.603 mm  # 100 x cos 30°
        distance_to_outline: 15 mm  # 65 - 50
        edge_distance: 14 mm
        is_sealed: true
  - <<: *three-unlike-bolts
    id: two-on-a-circle
    pattern: {circle: {count: 2, diameter: 100}}
    expect:
      tolerance: 0.001
      quantities:
        bolt_spacing: 100 mm
  - <<: *three-unlike-bolts
    id: circle-of-one
    pattern: {circle: {count: 1, diameter: 100}}
    expect:
      tolerance: 0.001
      quantities:
        centroid_x: 50 mm  # 100 / 2
        bolt_spacing: inf
  - <<: *three-unlike-bolts
    id: closer-columns
    pattern: {grid: {columns: 2, rows: 2, pitch_x: 40, pitch_y: 55}}
    expect:
      quantities:
        bolt_spacing: 40 mm
  - <<: *three-unlike-bolts
    id: closer-rows
    pattern: {grid: {columns: 2, rows: 2, pitch_x: 55, pitch_y: 45}}
    expect:
      quantities:
        bolt_spacing: 45 mm
  - <<: *three-unlike-bolts
    id: one-row
    pattern: {grid: {columns: 3, rows: 1, pitch_x: 55, pitch_y: 40}}
    expect:
      quantities:
        bolt_spacing: 55 mm  # there is no other row
  - <<: *three-unlike-bolts
    id: one-column
    pattern: {grid: {columns: 1, rows: 3, pitch_x: 40, pitch_y: 55}}
    expect:
      quantities:
        bolt_spacing: 55 mm
  - <<: *three-unlike-bolts
    id: estimated-width
    edge_distance: 20
    expect:
      tolerance: 0.001
      quantities:
        plate_width: 70 mm  # 50 - 20 + 2 x 20
