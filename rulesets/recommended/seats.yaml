# The plates under the head and the nut, which may be crushed or pulled through.
parameters:
  washer_spread:
    value: 1.6
    minimum: 0
    description: Growth of the loaded diameter through a washer, for each unit of its thickness
    source: VDI 2230-1, section 5.5.4
  wood_washer_spread:
    since: 0.2.0
    value: 7
    minimum: 0
    description: The same on wood, which is too soft to bend the washer
    source: EN 1995-1-1, 10.4.3, where a washer 0.3 d thick bears out to 3 d and more
  indenting_pressure_ratio:
    since: 0.2.0
    value: 3
    minimum: 1
    description: Multiple of the allowed surface pressure beyond which it is an error
    source: A punch sinks freely at about three times the flow stress (Tabor, The Hardness of Metals)

quantities:
  is_soft_part:
    since: 0.2.0
    formula: is_plastic or is_wood
    description: Whether the member is known to be of plastic or wood
  contact_spread:
    since: 0.2.0
    formula: if(is_wood, wood_washer_spread, washer_spread)
    description: The spread that suits the member
  head_side_contact:
    unit: mm
    formula: min(head_side_cover, head_face + contact_spread * member_start_depth)
    description: Outer diameter over which the head presses on the member, through any washers
    source: VDI 2230-1, section 5.5.4
  nut_side_contact:
    unit: mm
    formula: min(nut_side_cover, nut_face + contact_spread * max(clamped_thickness - member_end_depth, 0))
    description: The same for the nut
    source: VDI 2230-1, section 5.5.4
  inner_contact:
    since: 0.2.0
    unit: mm
    formula: >-
      min(head_face + contact_spread * member_start_depth, first_known(2 * member_edge_distance, 1 mm / 0),
      if(has_nut and not has_captive_nut, nut_face + contact_spread * max(clamped_thickness - member_end_depth, 0), 1 mm / 0))
    description: The same for a member that lies between plates, through which the pressure spreads likewise
    source: VDI 2230-1, section 5.5.4
  contact_diameter:
    symbol: d_o
    unit: mm
    cases:
      - {when: not is_threaded, then: head_face}
      - {when: under_head and under_nut, then: "min(head_side_contact, nut_side_contact)"}
      - {when: under_head, then: head_side_contact}
      - {when: under_nut, then: nut_side_contact}
      - {when: is_soft_part and is_plate and not tapped, then: inner_contact}
      - {otherwise: unknown("The member is under neither head nor nut")}
    description: The lesser of the two, where both press on the member
  slot_angle:
    since: 0.2.0
    unit: deg
    formula: acos(min(hole_mouth / contact_diameter, 1))
    description: Half the arc over which that circle lies on one side of a slot
  contact_area:
    symbol: A_p
    unit: mm^2
    cases:
      - when: is_slotted
        then: >-
          max(contact_diameter^2 / 2 * (slot_angle - sin(slot_angle) * cos(slot_angle)),
          pi / 4 * (contact_diameter^2 - hole_mouth^2) - (slot_length - hole) * hole_mouth)
      - {otherwise: "pi / 4 * max(contact_diameter^2 - hole_mouth^2, 0)"}
    minimum: 0
    description: Ring on which the head, nut or washer bears, less what lies over a slot
    source: VDI 2230-1, section 5.5.4
  surface_pressure:
    symbol: p_s
    unit: MPa
    formula: max_bolt_load / contact_area
    description: Pressure on that ring at the greatest bolt load
    source: VDI 2230-1, section 5.5.4
  seating_pressure:
    unit: MPa
    formula: max_preload / contact_area
    description: The same from the preload alone, which is known without any loads
  is_soft_metal:
    formula: first_known(one_of(member_family, "aluminium", "magnesium", "copper", "brass", "bronze", "zinc"), false)
    description: Whether the member is known to be of a metal that heads sink into
  allowed_surface_pressure:
    unit: MPa
    cases:
      - {when: stated(member_max_surface_pressure), then: figure_trust * member_max_surface_pressure}
      - {when: is_wood, then: member_max_surface_pressure}
      - when: is_plastic
        then: assume(member_strength, "With no max_surface_pressure, a plastic is held to its strength. It creeps well below that.")
      - when: is_soft_metal
        then: >-
          assume(figure_trust * ply_tensile_strength,
          "With no max_surface_pressure, a soft metal is held to its tensile strength.")
    above: 0
    description: Pressure beyond which the head sinks in
    source: VDI 2230-1, table A9
  soft_seat_load:
    since: 0.2.0
    unit: N
    formula: min(allowed_surface_pressure * contact_area, over=member, where=is_soft_part and (under_head or under_nut))
    description: Least bolt load that crushes plastic or wood under the head or nut; unknown if there is none
  max_seated_preload:
    unit: N
    cases:
      - when: tightened and max(bolt_pull, closed_rise) < allowed_surface_pressure * contact_area
        then: (allowed_surface_pressure * contact_area - closed_rise) / max_preload_ratio
    description: Greatest nominal preload that meets the surface-pressure rule; unknown if none does

  holds_head:
    since: 0.2.0
    formula: is_plate and not tapped and if(is_threaded, under_head or under_nut, fastener_kind == "rivet" and is_outer_plate)
    description: Whether the member is a plate that a head or a loose nut pulls on
  holds_rated_nut:
    since: 0.2.0
    formula: is_nut_plate and (has_captive_nut or stated(nut_pull_out))
    description: Whether the member holds a nut that is judged on its pull_out
  punching_load:
    since: 0.2.0
    unit: N
    formula: >-
      pi * contact_diameter * seat_thickness * member_shear_limit
      * if(is_slotted and slot_length > contact_diameter, slot_angle / 90 deg, 1)
      * if(head == "countersunk" and index(over=member) == 1, countersunk_share, 1)
    description: Pull that shears the plate around the head, nut or washer. A slot or a countersink leaves less to shear
    source: EN 1993-1-8, table 3.4, on the yield strength
  has_large_hole:
    since: 0.2.0
    formula: >-
      is_threaded
      and (is_slotted or (stated(hole) and hole > first_known(lookup(clearance_holes, "coarse", thread_size), 1.2 * diameter)))
    description: Whether the hole is a slot, or beyond the coarse clearance
    source: ISO 273, ASME B18.2.8
  ring_load:
    since: 0.2.0
    unit: N
    formula: >-
      first_known(ply_tensile_strength, member_strength)
      * if(contact_diameter < cover_diameter, pi / 4 * max(cover_diameter^2 - hole_mouth^2, 0), contact_area)
    description: Pull that crushes the narrow ring around such a hole. The whole of a washer counts
    source: Direct stress on the ring
  head_pull_through_load:
    since: 0.2.0
    unit: N
    formula: if(has_large_hole, min(punching_load, ring_load), punching_load)
    description: The lesser of the two, where both apply
  pull_through_load:
    unit: N
    cases:
      - {when: holds_rated_nut and holds_head, then: "min(nut_pull_out, head_pull_through_load)"}
      - {when: holds_rated_nut, then: nut_pull_out}
      - {otherwise: head_pull_through_load}
    description: Pull that takes the head or nut through the plate, or a captive nut out of it
    source: EN 1993-1-8, table 3.4, on the yield strength

rules:
  surface-pressure:
    title: The head, nut or washer does not sink in
    reason: A surface that yields or creeps under the head takes the preload with it.
    when: >-
      is_threaded and if(under_head or under_nut, known(allowed_surface_pressure) or is_soft_part,
      tightened and is_soft_part and is_plate and not tapped and not seats_on_shoulder)
    require: surface_pressure <= allowed_surface_pressure and seating_pressure <= allowed_surface_pressure
    # Tightening always dents wood, so there only the load counts as an error.
    severity: >-
      if(((under_head or under_nut) and (is_plastic or (is_wood and bolt_pull > allowed_surface_pressure * contact_area)))
      or (not is_wood and first_known(surface_pressure > indenting_pressure_ratio * allowed_surface_pressure,
      seating_pressure > indenting_pressure_ratio * allowed_surface_pressure, false)), error, warning)
    problem: The part is crushed around its hole
    fix: >-
      The pressure must spread to a diameter of {if(is_slotted, unknown("A slot needs more"),
      sqrt(hole_mouth^2 + 4 / pi * max_bolt_load / allowed_surface_pressure)):up}.
      Add a wide, hard washer, which spreads it by {contact_spread} times its thickness.
      Or keep the torque to {seat_limit * as_torque:down}.
      Or keep the preload to {seat_limit * as_force:down}.
      Or keep preload.fraction to {seat_limit * as_fraction:down}.
      {if(tightened and seat_room <= 0, "Less preload is not enough, as load and heat alone crush it", unknown("It is"))}.
    source: VDI 2230-1, section 5.5.4; Unbrako, Engineering Guide, figure 15
  pull-through:
    title: The head or nut does not pull through its plate
    reason: The whole pull on the part reaches the bolt through the metal around its head or nut.
    when: (holds_head or holds_rated_nut) and is_pulled
    require: pull_through_load >= design_factor * bolt_pull
    severity: if(holds_rated_nut or known(member_strength), error, warning)
    problem: The head or nut pulls through the plate
    fix: >-
      Leave at least {if(holds_rated_nut or (has_large_hole and ring_load < design_factor * bolt_pull),
      unknown("Thickness does not help"), seat_thickness * design_factor * bolt_pull / punching_load):up} of plate under it.
      Use more bolts, or {if(holds_rated_nut, "a nut with a greater pull_out", "a wide washer")}.
    source: EN 1993-1-8, table 3.4, on the yield strength
