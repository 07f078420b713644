# Where the bolts are. Circles and grids are centred on the origin.
inputs:
  layout:
    choices: [single, circle, grid, points, count]
    read_from: pattern
    default: single
    implied: true
    description: Which kind of pattern is written
  pattern_count: {type: integer, written: pattern.count, minimum: 1, description: "Number of bolts, with no positions"}
  circle_count: {type: integer, written: pattern.circle.count, required: true, minimum: 1, description: Bolts on the circle}
  circle_diameter:
    symbol: D_b
    unit: mm
    written: pattern.circle.diameter
    required: true
    above: 0
    description: Diameter of the bolt circle. The first bolt is on +x, and the rest follow anticlockwise
  grid_columns: {type: integer, written: pattern.grid.columns, required: true, minimum: 1, description: Bolts along x}
  grid_rows: {type: integer, written: pattern.grid.rows, required: true, minimum: 1, description: Bolts along y}
  grid_pitch_x: {symbol: p_x, unit: mm, written: pattern.grid.pitch_x, minimum: 0, description: Distance between columns}
  grid_pitch_y: {symbol: p_y, unit: mm, written: pattern.grid.pitch_y, minimum: 0, description: Distance between rows}
  point_x:
    unit: mm
    per: bolt
    read_from: pattern.points
    hint: &positions A count alone has no positions, so write the pattern as a circle, grid or points.
    description: x of a listed point
  point_y: {unit: mm, per: bolt, read_from: pattern.points, hint: *positions, description: y of a listed point}
  outline_outer_diameter: {unit: mm, written: outline.outer_diameter, above: 0, description: Diameter of a round part}
  outline_inner_diameter: {unit: mm, written: outline.inner_diameter, minimum: 0, description: Diameter of its bore}
  outline_x_min: {unit: mm, read_from: outline.x, description: Left edge of a rectangular part}
  outline_x_max: {unit: mm, read_from: outline.x, description: Right edge}
  outline_y_min: {unit: mm, read_from: outline.y, description: Bottom edge}
  outline_y_max: {unit: mm, read_from: outline.y, description: Top edge}
  stated_edge_distance:
    unit: mm
    per: bolt
    written: edge_distance
    above: 0
    hint: State it, or give the part's outline and the bolts' positions.
    description: From the bolt's centre to the nearest edge
  geometry_from: {type: text, description: "The standard that fixes the part's holes, such as ASME B16.5"}

quantities:
  bolt_count: {symbol: N, formula: count(over=bolt), above: 0, description: Number of bolts}
  bolt_angle:
    symbol: θ
    unit: deg
    formula: 360 deg * (index(over=bolt) - 1) / bolt_count
    description: Angle of a bolt on a circle
  grid_row:
    formula: floor((index(over=bolt) - 1) / grid_columns)
    description: Row of a bolt in a grid, from 0. A grid runs along x first, from its lowest corner
  grid_column: {formula: index(over=bolt) - 1 - grid_row * grid_columns, description: "Its column, from 0"}
  bolt_x:
    symbol: x
    unit: mm
    cases:
      - {when: layout == "circle", then: circle_diameter / 2 * cos(bolt_angle)}
      - {when: layout == "grid" and grid_columns > 1, then: (grid_column - (grid_columns - 1) / 2) * grid_pitch_x}
      - {when: 'one_of(layout, "grid", "single")', then: 0 mm}
      - {otherwise: point_x}
    description: Position of the bolt along x
  bolt_y:
    symbol: y
    unit: mm
    cases:
      - {when: layout == "circle" and bolt_count > 2, then: circle_diameter / 2 * sin(bolt_angle)}
      - {when: layout == "grid" and grid_rows > 1, then: (grid_row - (grid_rows - 1) / 2) * grid_pitch_y}
      - {when: 'one_of(layout, "circle", "grid", "single")', then: 0 mm}
      - {otherwise: point_y}
    description: Position of the bolt along y
  bolt_spacing:
    symbol: s
    unit: mm
    cases:
      - {when: layout == "circle" and bolt_count > 1, then: circle_diameter * sin(pi / bolt_count)}
      - {when: layout == "grid" and grid_columns > 1 and grid_rows > 1, then: "min(grid_pitch_x, grid_pitch_y)"}
      - {otherwise: "nearest_distance(bolt_x, bolt_y)"}
    above: 0
    description: From the bolt to its nearest neighbour
  distance_to_rim:
    unit: mm
    formula: outline_outer_diameter / 2 - hypot(bolt_x, bolt_y)
    description: From the bolt to the outside of a round part; negative if it is off the part
  distance_to_sides:
    unit: mm
    formula: min(bolt_x - outline_x_min, outline_x_max - bolt_x, bolt_y - outline_y_min, outline_y_max - bolt_y)
    description: From the bolt to the nearest side of a rectangular part; negative if it is off the part
  distance_to_outline:
    unit: mm
    cases:
      - when: stated(outline_inner_diameter) and outline_inner_diameter > 0
        then: min(first_known(distance_to_rim, distance_to_sides), hypot(bolt_x, bolt_y) - outline_inner_diameter / 2)
      - otherwise: first_known(distance_to_rim, distance_to_sides)
    description: From the bolt to the nearest edge of the outline, the bore included
  shared_edge_distance:
    since: 0.2.0
    unit: mm
    cases:
      - {when: not known(distance_to_outline), then: stated_edge_distance}
      - {when: stated(stated_edge_distance), then: "min(stated_edge_distance, distance_to_outline)"}
      - {otherwise: distance_to_outline}
    description: The joint's own edge distance; the lesser, if it is stated and there is an outline too
  edges_differ:
    since: 0.2.0
    formula: first_known(any(stated(own_edge_distance), over=member), false)
    description: Whether a plate states an edge distance of its own
  edge_distance:
    symbol: e
    unit: mm
    cases:
      - {when: edges_differ, then: "min(first_known(own_edge_distance, shared_edge_distance), over=member, where=is_plate)"}
      - {otherwise: shared_edge_distance}
    description: From the bolt's centre to the nearest edge of any plate
  member_edge_distance:
    since: 0.2.0
    unit: mm
    formula: if(edges_differ, first_known(own_edge_distance, shared_edge_distance), edge_distance)
    description: The same for this plate, whatever its width
  plate_width:
    symbol: w_p
    unit: mm
    cases:
      - {when: stated(width), then: width}
      - {when: stated(outline_y_min), then: outline_y_max - outline_y_min}
      - otherwise: >-
          assume(max(bolt_y + edge_distance, over=bolt) - min(bolt_y - edge_distance, over=bolt),
          "With no width or rectangular outline, a plate is taken to be as wide as its pattern and two edge distances.")
    above: 0
    description: Width of the plate along y - as stated, else the outline's, else estimated

checks:
  bolts-coincide:
    when: bolt_count > 1 and (bolt_spacing <= 0 or bolt_spacing < diameter / 2)
    at: layout
    message: >-
      bolt {index(over=bolt)} lies on top of another, with their centres {bolt_spacing} apart.
      Check the positions and their unit.
  half-an-outline:
    when: >-
      stated(outline_x_min) != stated(outline_y_min) or (stated(outline_x_min) and stated(outline_outer_diameter))
      or (stated(outline_inner_diameter) and not stated(outline_x_min) and not stated(outline_outer_diameter))
    at: outline_outer_diameter
    message: the outline needs either outer_diameter, or both x and y.
  bore-too-large:
    when: outline_inner_diameter >= outline_outer_diameter
    at: outline_inner_diameter
    message: inner_diameter must be less than the outer_diameter of {outline_outer_diameter}.
