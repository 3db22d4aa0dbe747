# On top of sim.yaml, for `robocal cell --sim --auto`.
/**/simulator:
  ros__parameters:
    acceptance: 0.52           # rad: a usual reflector's 30°
    board_in_view: true

/**/capture:
  ros__parameters:
    timeout: 3.0               # s; this much is lost at each pose that the tracker does not see
